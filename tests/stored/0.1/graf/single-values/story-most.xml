<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="most" occurs="20"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="most0"/>
  <a xml:id="most0.a1" label="most" ref="most0" as="demo">
    <fs>
      <f name="annotation_value" value="a"/>
    </fs>
  </a>
  <node xml:id="most1"/>
  <a xml:id="most1.a1" label="most" ref="most1" as="demo">
    <fs>
      <f name="annotation_value" value="b"/>
    </fs>
  </a>
  <node xml:id="most2"/>
  <a xml:id="most2.a1" label="most" ref="most2" as="demo">
    <fs>
      <f name="annotation_value" value="c"/>
    </fs>
  </a>
  <node xml:id="most3"/>
  <a xml:id="most3.a1" label="most" ref="most3" as="demo">
    <fs>
      <f name="annotation_value" value="d"/>
    </fs>
  </a>
  <node xml:id="most4"/>
  <a xml:id="most4.a1" label="most" ref="most4" as="demo">
    <fs>
      <f name="annotation_value" value="e"/>
    </fs>
  </a>
  <node xml:id="most5"/>
  <a xml:id="most5.a1" label="most" ref="most5" as="demo">
    <fs>
      <f name="annotation_value" value="f"/>
    </fs>
  </a>
  <node xml:id="most6"/>
  <a xml:id="most6.a1" label="most" ref="most6" as="demo">
    <fs>
      <f name="annotation_value" value="g"/>
    </fs>
  </a>
  <node xml:id="most7"/>
  <a xml:id="most7.a1" label="most" ref="most7" as="demo">
    <fs>
      <f name="annotation_value" value="h"/>
    </fs>
  </a>
  <node xml:id="most8"/>
  <a xml:id="most8.a1" label="most" ref="most8" as="demo">
    <fs>
      <f name="annotation_value" value="i"/>
    </fs>
  </a>
  <node xml:id="most9"/>
  <a xml:id="most9.a1" label="most" ref="most9" as="demo">
    <fs>
      <f name="annotation_value" value="j"/>
    </fs>
  </a>
  <node xml:id="most10"/>
  <a xml:id="most10.a1" label="most" ref="most10" as="demo">
    <fs>
      <f name="annotation_value" value="k"/>
    </fs>
  </a>
  <node xml:id="most11"/>
  <a xml:id="most11.a1" label="most" ref="most11" as="demo">
    <fs>
      <f name="annotation_value" value="l"/>
    </fs>
  </a>
  <node xml:id="most12"/>
  <a xml:id="most12.a1" label="most" ref="most12" as="demo">
    <fs>
      <f name="annotation_value" value="m"/>
    </fs>
  </a>
  <node xml:id="most13"/>
  <a xml:id="most13.a1" label="most" ref="most13" as="demo">
    <fs>
      <f name="annotation_value" value="n"/>
    </fs>
  </a>
  <node xml:id="most14"/>
  <a xml:id="most14.a1" label="most" ref="most14" as="demo">
    <fs>
      <f name="annotation_value" value="o"/>
    </fs>
  </a>
  <node xml:id="most15"/>
  <a xml:id="most15.a1" label="most" ref="most15" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="most16"/>
  <a xml:id="most16.a1" label="most" ref="most16" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="most17"/>
  <a xml:id="most17.a1" label="most" ref="most17" as="demo">
    <fs>
      <f name="annotation_value" value="r"/>
    </fs>
  </a>
  <node xml:id="most18"/>
  <a xml:id="most18.a1" label="most" ref="most18" as="demo">
    <fs>
      <f name="annotation_value" value="s"/>
    </fs>
  </a>
  <node xml:id="most19"/>
  <a xml:id="most19.a1" label="most" ref="most19" as="demo">
    <fs>
      <f name="annotation_value" value="zz"/>
    </fs>
  </a>
  <edge xml:id="t0.e1" from="t0" to="most0"/>
  <edge xml:id="t1.e1" from="t1" to="most1"/>
  <edge xml:id="t2.e1" from="t2" to="most2"/>
  <edge xml:id="t3.e1" from="t3" to="most3"/>
  <edge xml:id="t4.e1" from="t4" to="most4"/>
  <edge xml:id="t5.e1" from="t5" to="most5"/>
  <edge xml:id="t6.e1" from="t6" to="most6"/>
  <edge xml:id="t7.e1" from="t7" to="most7"/>
  <edge xml:id="t8.e1" from="t8" to="most8"/>
  <edge xml:id="t9.e1" from="t9" to="most9"/>
  <edge xml:id="t10.e1" from="t10" to="most10"/>
  <edge xml:id="t11.e1" from="t11" to="most11"/>
  <edge xml:id="t12.e1" from="t12" to="most12"/>
  <edge xml:id="t13.e1" from="t13" to="most13"/>
  <edge xml:id="t14.e1" from="t14" to="most14"/>
  <edge xml:id="t15.e1" from="t15" to="most15"/>
  <edge xml:id="t16.e1" from="t16" to="most16"/>
  <edge xml:id="t17.e1" from="t17" to="most17"/>
  <edge xml:id="t18.e1" from="t18" to="most18"/>
  <edge xml:id="t19.e2" from="t19" to="most19"/>
</graph>
