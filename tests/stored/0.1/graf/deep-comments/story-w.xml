<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="1"/>
      <labelUsage label="leaf" occurs="14"/>
      <labelUsage label="part" occurs="14"/>
      <labelUsage label="verse" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="wr0" anchors="0 4"/>
  <node xml:id="w0"><link targets="wr0"/></node>
  <a xml:id="w0.a1" label="w" ref="w0" as="demo"/>
  <node xml:id="w21"/>
  <a xml:id="w21.a1" label="leaf" ref="w21" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w1"/>
  <a xml:id="w1.a1" label="part" ref="w1" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w2"/>
  <a xml:id="w2.a1" label="part" ref="w2" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w3"/>
  <a xml:id="w3.a1" label="part" ref="w3" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w4"/>
  <a xml:id="w4.a1" label="part" ref="w4" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w5"/>
  <a xml:id="w5.a1" label="part" ref="w5" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w6"/>
  <a xml:id="w6.a1" label="part" ref="w6" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w7"/>
  <a xml:id="w7.a1" label="part" ref="w7" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w8"/>
  <a xml:id="w8.a1" label="part" ref="w8" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w9"/>
  <a xml:id="w9.a1" label="part" ref="w9" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w10"/>
  <a xml:id="w10.a1" label="part" ref="w10" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w11"/>
  <a xml:id="w11.a1" label="part" ref="w11" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w12"/>
  <a xml:id="w12.a1" label="part" ref="w12" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w13"/>
  <a xml:id="w13.a1" label="part" ref="w13" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w14"/>
  <a xml:id="w14.a1" label="part" ref="w14" as="demo">
    <fs>
      <f name="annotation_value" value="p"/>
    </fs>
  </a>
  <node xml:id="w34"/>
  <a xml:id="w34.a1" label="leaf" ref="w34" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w33"/>
  <a xml:id="w33.a1" label="leaf" ref="w33" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w32"/>
  <a xml:id="w32.a1" label="leaf" ref="w32" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w31"/>
  <a xml:id="w31.a1" label="leaf" ref="w31" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w30"/>
  <a xml:id="w30.a1" label="leaf" ref="w30" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w29"/>
  <a xml:id="w29.a1" label="leaf" ref="w29" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w28"/>
  <a xml:id="w28.a1" label="leaf" ref="w28" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w27"/>
  <a xml:id="w27.a1" label="leaf" ref="w27" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w26"/>
  <a xml:id="w26.a1" label="leaf" ref="w26" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w25"/>
  <a xml:id="w25.a1" label="leaf" ref="w25" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w24"/>
  <a xml:id="w24.a1" label="leaf" ref="w24" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w23"/>
  <a xml:id="w23.a1" label="leaf" ref="w23" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w22"/>
  <a xml:id="w22.a1" label="leaf" ref="w22" as="demo">
    <fs>
      <f name="annotation_value" value="q"/>
    </fs>
  </a>
  <node xml:id="w50"/>
  <a xml:id="w50.a1" label="verse" ref="w50" as="demo">
    <fs>
      <f name="annotation_value" value="line&#10;  "/>
    </fs>
  </a>
  <edge xml:id="w0.e2" from="w0" to="w1"/>
  <edge xml:id="w0.e1" from="w0" to="w21"/>
  <edge xml:id="w0.e3" from="w0" to="w50"/>
  <edge xml:id="w1.e1" from="w1" to="w2"/>
  <edge xml:id="w1.e2" from="w1" to="w22"/>
  <edge xml:id="w2.e1" from="w2" to="w3"/>
  <edge xml:id="w2.e2" from="w2" to="w23"/>
  <edge xml:id="w3.e1" from="w3" to="w4"/>
  <edge xml:id="w3.e2" from="w3" to="w24"/>
  <edge xml:id="w4.e1" from="w4" to="w5"/>
  <edge xml:id="w4.e2" from="w4" to="w25"/>
  <edge xml:id="w5.e1" from="w5" to="w6"/>
  <edge xml:id="w5.e2" from="w5" to="w26"/>
  <edge xml:id="w6.e1" from="w6" to="w7"/>
  <edge xml:id="w6.e2" from="w6" to="w27"/>
  <edge xml:id="w7.e1" from="w7" to="w8"/>
  <edge xml:id="w7.e2" from="w7" to="w28"/>
  <edge xml:id="w8.e1" from="w8" to="w9"/>
  <edge xml:id="w8.e2" from="w8" to="w29"/>
  <edge xml:id="w9.e1" from="w9" to="w10"/>
  <edge xml:id="w9.e2" from="w9" to="w30"/>
  <edge xml:id="w10.e1" from="w10" to="w11"/>
  <edge xml:id="w10.e2" from="w10" to="w31"/>
  <edge xml:id="w11.e1" from="w11" to="w12"/>
  <edge xml:id="w11.e2" from="w11" to="w32"/>
  <edge xml:id="w12.e1" from="w12" to="w13"/>
  <edge xml:id="w12.e2" from="w12" to="w33"/>
  <edge xml:id="w13.e1" from="w13" to="w14"/>
  <edge xml:id="w13.e2" from="w13" to="w34"/>
</graph>
