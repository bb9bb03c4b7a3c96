<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="d" occurs="2"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="d00"/>
  <a xml:id="d00.a1" label="d" ref="d00" as="demo">
    <fs>
      <f name="annotation_value" value="ab"/>
    </fs>
  </a>
  <node xml:id="d10"/>
  <a xml:id="d10.a1" label="d" ref="d10" as="demo">
    <fs>
      <f name="annotation_value" value="cd"/>
    </fs>
  </a>
  <edge xml:id="w0.e1" from="w0" to="d00"/>
  <edge xml:id="w1.e1" from="w1" to="d10"/>
</graph>
