<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="a" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="ar1" anchors="3.000 4.000"/>
  <region xml:id="ar0" anchors="1.0 2.0"/>
  <node xml:id="a1"><link targets="ar1"/></node>
  <a xml:id="a1.a1" label="a" ref="a1" as="demo"/>
  <node xml:id="a0"><link targets="ar0"/></node>
  <a xml:id="a0.a1" label="a" ref="a0" as="demo"/>
</graph>
