<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="s" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="sr0" anchors="0 26"/>
  <node xml:id="s0"><link targets="sr0"/></node>
  <a xml:id="s0.a1" label="s" ref="s0" as="demo"/>
</graph>
