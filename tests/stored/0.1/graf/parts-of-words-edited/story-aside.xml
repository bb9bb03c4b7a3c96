<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="aside" occurs="4"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="a2"/>
  <a xml:id="a2.a1" label="aside" ref="a2" as="demo">
    <fs>
      <f name="annotation_value" value="old"/>
    </fs>
  </a>
  <node xml:id="a3"/>
  <a xml:id="a3.a1" label="aside" ref="a3" as="demo">
    <fs>
      <f name="annotation_value" value="very"/>
    </fs>
  </a>
  <node xml:id="a4"/>
  <a xml:id="a4.a1" label="aside" ref="a4" as="demo">
    <fs>
      <f name="annotation_value" value="still"/>
    </fs>
  </a>
  <node xml:id="a1"/>
  <a xml:id="a1.a1" label="aside" ref="a1" as="demo">
    <fs>
      <f name="annotation_value" value="rare"/>
    </fs>
  </a>
  <edge xml:id="w1.e2" from="w1" to="a2"/>
  <edge xml:id="a2.e1" from="a2" to="a3"/>
  <edge xml:id="a2.e2" from="a2" to="a4"/>
  <edge xml:id="w3.e3" from="w3" to="a1"/>
</graph>
