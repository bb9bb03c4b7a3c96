<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="q" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="qr0" anchors="18 21"/>
  <node xml:id="q0"><link targets="qr0"/></node>
  <a xml:id="q0.a1" label="q" ref="q0" as="demo"/>
</graph>
