<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="p" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="pr0" anchors="18 26"/>
  <node xml:id="p0"><link targets="pr0"/></node>
  <a xml:id="p0.a1" label="p" ref="p0" as="demo"/>
</graph>
