<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="l" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="lr0" anchors="4 7"/>
  <region xml:id="lr1" anchors="8 9"/>
  <node xml:id="l0"><link targets="lr0"/></node>
  <a xml:id="l0.a1" label="l" ref="l0" as="demo"/>
  <node xml:id="l1"><link targets="lr1"/></node>
  <a xml:id="l1.a1" label="l" ref="l1" as="demo"/>
</graph>
