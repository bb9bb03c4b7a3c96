<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="l" occurs="5"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="lr0" anchors="0 1"/>
  <region xml:id="lr1" anchors="2 3"/>
  <node xml:id="l0"><link targets="lr0"/></node>
  <a xml:id="l0.a1" label="l" ref="l0" as="demo"/>
  <node xml:id="l1"><link targets="lr1"/></node>
  <a xml:id="l1.a1" label="l" ref="l1" as="demo"/>
  <node xml:id="l2"/>
  <a xml:id="l2.a1" label="l" ref="l2" as="demo"/>
  <node xml:id="l3"/>
  <a xml:id="l3.a1" label="l" ref="l3" as="demo"/>
  <node xml:id="l4"/>
  <a xml:id="l4.a1" label="l" ref="l4" as="demo"/>
</graph>
