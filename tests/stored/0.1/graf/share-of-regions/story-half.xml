<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="h" occurs="4"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="hr0" anchors="0 1"/>
  <region xml:id="hr1" anchors="2 3"/>
  <node xml:id="h0"><link targets="hr0"/></node>
  <a xml:id="h0.a1" label="h" ref="h0" as="demo"/>
  <node xml:id="h1"><link targets="hr1"/></node>
  <a xml:id="h1.a1" label="h" ref="h1" as="demo"/>
  <node xml:id="h2"/>
  <a xml:id="h2.a1" label="h" ref="h2" as="demo"/>
  <node xml:id="h3"/>
  <a xml:id="h3.a1" label="h" ref="h3" as="demo"/>
</graph>
