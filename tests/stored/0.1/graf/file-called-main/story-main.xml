<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="note" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="m0"/>
  <a xml:id="m0.a1" label="note" ref="m0" as="demo">
    <fs>
      <f name="annotation_value" value="calm"/>
    </fs>
  </a>
  <edge xml:id="s0.e1" from="s0" to="m0"/>
</graph>
