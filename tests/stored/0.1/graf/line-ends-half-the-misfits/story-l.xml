<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="l" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="lr0" anchors="14 28"/>
  <node xml:id="l0"><link targets="lr0"/></node>
  <a xml:id="l0.a1" label="l" ref="l0" as="demo"/>
</graph>
