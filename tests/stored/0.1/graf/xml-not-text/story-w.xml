<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="topic" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="w0"/>
  <a xml:id="w0.a1" label="topic" ref="w0" as="demo">
    <fs>
      <f name="annotation_value" value="weather"/>
    </fs>
  </a>
</graph>
