<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="fewer" occurs="20"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="fewer0"/>
  <a xml:id="fewer0.a1" label="fewer" ref="fewer0" as="demo">
    <fs>
      <f name="annotation_value" value="a"/>
    </fs>
  </a>
  <node xml:id="fewer1"/>
  <a xml:id="fewer1.a1" label="fewer" ref="fewer1" as="demo">
    <fs>
      <f name="annotation_value" value="b"/>
    </fs>
  </a>
  <node xml:id="fewer2"/>
  <a xml:id="fewer2.a1" label="fewer" ref="fewer2" as="demo">
    <fs>
      <f name="annotation_value" value="c"/>
    </fs>
  </a>
  <node xml:id="fewer3"/>
  <a xml:id="fewer3.a1" label="fewer" ref="fewer3" as="demo">
    <fs>
      <f name="annotation_value" value="d"/>
    </fs>
  </a>
  <node xml:id="fewer4"/>
  <a xml:id="fewer4.a1" label="fewer" ref="fewer4" as="demo">
    <fs>
      <f name="annotation_value" value="e"/>
    </fs>
  </a>
  <node xml:id="fewer5"/>
  <a xml:id="fewer5.a1" label="fewer" ref="fewer5" as="demo">
    <fs>
      <f name="annotation_value" value="f"/>
    </fs>
  </a>
  <node xml:id="fewer6"/>
  <a xml:id="fewer6.a1" label="fewer" ref="fewer6" as="demo">
    <fs>
      <f name="annotation_value" value="g"/>
    </fs>
  </a>
  <node xml:id="fewer7"/>
  <a xml:id="fewer7.a1" label="fewer" ref="fewer7" as="demo">
    <fs>
      <f name="annotation_value" value="h"/>
    </fs>
  </a>
  <node xml:id="fewer8"/>
  <a xml:id="fewer8.a1" label="fewer" ref="fewer8" as="demo">
    <fs>
      <f name="annotation_value" value="i"/>
    </fs>
  </a>
  <node xml:id="fewer9"/>
  <a xml:id="fewer9.a1" label="fewer" ref="fewer9" as="demo">
    <fs>
      <f name="annotation_value" value="j"/>
    </fs>
  </a>
  <node xml:id="fewer10"/>
  <a xml:id="fewer10.a1" label="fewer" ref="fewer10" as="demo">
    <fs>
      <f name="annotation_value" value="k"/>
    </fs>
  </a>
  <node xml:id="fewer11"/>
  <a xml:id="fewer11.a1" label="fewer" ref="fewer11" as="demo">
    <fs>
      <f name="annotation_value" value="l"/>
    </fs>
  </a>
  <node xml:id="fewer12"/>
  <a xml:id="fewer12.a1" label="fewer" ref="fewer12" as="demo">
    <fs>
      <f name="annotation_value" value="m"/>
    </fs>
  </a>
  <node xml:id="fewer13"/>
  <a xml:id="fewer13.a1" label="fewer" ref="fewer13" as="demo">
    <fs>
      <f name="annotation_value" value="n"/>
    </fs>
  </a>
  <node xml:id="fewer14"/>
  <a xml:id="fewer14.a1" label="fewer" ref="fewer14" as="demo">
    <fs>
      <f name="annotation_value" value="o"/>
    </fs>
  </a>
  <node xml:id="fewer15"/>
  <a xml:id="fewer15.a1" label="fewer" ref="fewer15" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="fewer16"/>
  <a xml:id="fewer16.a1" label="fewer" ref="fewer16" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="fewer17"/>
  <a xml:id="fewer17.a1" label="fewer" ref="fewer17" as="demo">
    <fs>
      <f name="annotation_value" value="r"/>
    </fs>
  </a>
  <node xml:id="fewer18"/>
  <a xml:id="fewer18.a1" label="fewer" ref="fewer18" as="demo">
    <fs>
      <f name="annotation_value" value="zz"/>
    </fs>
  </a>
  <node xml:id="fewer19"/>
  <a xml:id="fewer19.a1" label="fewer" ref="fewer19" as="demo">
    <fs>
      <f name="annotation_value" value="zz"/>
    </fs>
  </a>
  <edge xml:id="t0.e2" from="t0" to="fewer0"/>
  <edge xml:id="t1.e2" from="t1" to="fewer1"/>
  <edge xml:id="t2.e2" from="t2" to="fewer2"/>
  <edge xml:id="t3.e2" from="t3" to="fewer3"/>
  <edge xml:id="t4.e2" from="t4" to="fewer4"/>
  <edge xml:id="t5.e2" from="t5" to="fewer5"/>
  <edge xml:id="t6.e2" from="t6" to="fewer6"/>
  <edge xml:id="t7.e2" from="t7" to="fewer7"/>
  <edge xml:id="t8.e2" from="t8" to="fewer8"/>
  <edge xml:id="t9.e2" from="t9" to="fewer9"/>
  <edge xml:id="t10.e2" from="t10" to="fewer10"/>
  <edge xml:id="t11.e2" from="t11" to="fewer11"/>
  <edge xml:id="t12.e2" from="t12" to="fewer12"/>
  <edge xml:id="t13.e2" from="t13" to="fewer13"/>
  <edge xml:id="t14.e2" from="t14" to="fewer14"/>
  <edge xml:id="t15.e2" from="t15" to="fewer15"/>
  <edge xml:id="t16.e2" from="t16" to="fewer16"/>
  <edge xml:id="t17.e2" from="t17" to="fewer17"/>
  <edge xml:id="t18.e2" from="t18" to="fewer18"/>
  <edge xml:id="t19.e1" from="t19" to="fewer19"/>
</graph>
