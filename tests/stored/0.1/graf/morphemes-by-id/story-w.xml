<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="word" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 8"/>
  <region xml:id="r2" anchors="9 13"/>
  <region xml:id="r3" anchors="14 24"/>
  <node xml:id="w1"><link targets="r1"/></node>
  <a xml:id="w1.a1" label="word" ref="w1" as="demo"/>
  <node xml:id="w2"><link targets="r2"/></node>
  <a xml:id="w2.a1" label="word" ref="w2" as="demo"/>
  <node xml:id="w3"><link targets="r3"/></node>
  <a xml:id="w3.a1" label="word" ref="w3" as="demo"/>
</graph>
