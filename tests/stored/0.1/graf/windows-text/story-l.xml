<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="l" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 4"/>
  <region xml:id="r2" anchors="5 9"/>
  <region xml:id="r3" anchors="10 14"/>
  <node xml:id="n1"><link targets="r1"/></node>
  <a xml:id="n1.a1" label="l" ref="n1" as="demo"/>
  <node xml:id="n2"><link targets="r2"/></node>
  <a xml:id="n2.a1" label="l" ref="n2" as="demo"/>
  <node xml:id="n3"><link targets="r3"/></node>
  <a xml:id="n3.a1" label="l" ref="n3" as="demo"/>
</graph>
