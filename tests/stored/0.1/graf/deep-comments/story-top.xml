<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="aside" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="u0"/>
  <a xml:id="u0.a1" label="aside" ref="u0" as="demo">
    <fs>
      <f name="annotation_value" value="psst"/>
    </fs>
  </a>
</graph>
