<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="word" occurs="3"/>
      <labelUsage label="like" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 6"/>
  <region xml:id="r2" anchors="7 13"/>
  <region xml:id="r3" anchors="14 18"/>
  <node xml:id="w1"><link targets="r1"/></node>
  <a xml:id="w1.a1" label="word" ref="w1" as="demo"/>
  <node xml:id="w2"><link targets="r2"/></node>
  <a xml:id="w2.a1" label="word" ref="w2" as="demo"/>
  <node xml:id="w3"><link targets="r3"/></node>
  <a xml:id="w3.a1" label="word" ref="w3" as="demo"/>
  <edge xml:id="w3.e4" from="w3" to="w1"/>
  <a xml:id="w3.e4.a1" label="like" ref="w3.e4" as="demo"/>
</graph>
