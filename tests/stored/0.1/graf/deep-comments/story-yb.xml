<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="second" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="yb0"/>
  <a xml:id="yb0.a1" label="second" ref="yb0" as="demo">
    <fs>
      <f name="annotation_value" value="two"/>
    </fs>
  </a>
  <edge xml:id="u0.e2" from="u0" to="yb0"/>
</graph>
