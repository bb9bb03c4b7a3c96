<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="first" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="ya0"/>
  <a xml:id="ya0.a1" label="first" ref="ya0" as="demo">
    <fs>
      <f name="annotation_value" value="one"/>
    </fs>
  </a>
  <edge xml:id="u0.e1" from="u0" to="ya0"/>
</graph>
