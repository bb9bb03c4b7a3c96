<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="b" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="br0" anchors="4 5"/>
  <node xml:id="b0"><link targets="sr0"/></node>
  <a xml:id="b0.a1" label="b" ref="b0" as="demo"/>
  <node xml:id="b1"><link targets="sr1"/></node>
  <a xml:id="b1.a1" label="b" ref="b1" as="demo"/>
  <node xml:id="b2"><link targets="br0"/></node>
  <a xml:id="b2.a1" label="b" ref="b2" as="demo"/>
</graph>
