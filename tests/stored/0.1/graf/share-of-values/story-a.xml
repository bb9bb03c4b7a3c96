<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="a" occurs="7"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="a00"/>
  <a xml:id="a00.a1" label="a" ref="a00" as="demo">
    <fs>
      <f name="annotation_value" value="a"/>
    </fs>
  </a>
  <node xml:id="a01"/>
  <a xml:id="a01.a1" label="a" ref="a01" as="demo">
    <fs>
      <f name="annotation_value" value="b"/>
    </fs>
  </a>
  <node xml:id="a10"/>
  <a xml:id="a10.a1" label="a" ref="a10" as="demo">
    <fs>
      <f name="annotation_value" value="c"/>
    </fs>
  </a>
  <node xml:id="a11"/>
  <a xml:id="a11.a1" label="a" ref="a11" as="demo">
    <fs>
      <f name="annotation_value" value="d"/>
    </fs>
  </a>
  <node xml:id="a20"/>
  <a xml:id="a20.a1" label="a" ref="a20" as="demo">
    <fs>
      <f name="annotation_value" value="z"/>
    </fs>
  </a>
  <node xml:id="a30"/>
  <a xml:id="a30.a1" label="a" ref="a30" as="demo">
    <fs>
      <f name="annotation_value" value="z"/>
    </fs>
  </a>
  <node xml:id="a40"/>
  <a xml:id="a40.a1" label="a" ref="a40" as="demo">
    <fs>
      <f name="annotation_value" value="z"/>
    </fs>
  </a>
  <edge xml:id="w0.e2" from="w0" to="a00"/>
  <edge xml:id="w0.e3" from="w0" to="a01"/>
  <edge xml:id="w1.e2" from="w1" to="a10"/>
  <edge xml:id="w1.e3" from="w1" to="a11"/>
  <edge xml:id="w2.e1" from="w2" to="a20"/>
  <edge xml:id="w3.e1" from="w3" to="a30"/>
  <edge xml:id="w4.e1" from="w4" to="a40"/>
</graph>
