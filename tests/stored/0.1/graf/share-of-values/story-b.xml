<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="b" occurs="4"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="b00"/>
  <a xml:id="b00.a1" label="b" ref="b00" as="demo">
    <fs>
      <f name="annotation_value" value="a"/>
    </fs>
  </a>
  <node xml:id="b01"/>
  <a xml:id="b01.a1" label="b" ref="b01" as="demo">
    <fs>
      <f name="annotation_value" value="b"/>
    </fs>
  </a>
  <node xml:id="b10"/>
  <a xml:id="b10.a1" label="b" ref="b10" as="demo">
    <fs>
      <f name="annotation_value" value="z"/>
    </fs>
  </a>
  <node xml:id="b20"/>
  <a xml:id="b20.a1" label="b" ref="b20" as="demo">
    <fs>
      <f name="annotation_value" value="z"/>
    </fs>
  </a>
  <edge xml:id="w0.e4" from="w0" to="b00"/>
  <edge xml:id="w0.e5" from="w0" to="b01"/>
  <edge xml:id="w1.e4" from="w1" to="b10"/>
  <edge xml:id="w2.e2" from="w2" to="b20"/>
</graph>
