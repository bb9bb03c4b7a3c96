<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
</graph>
