<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="wr0" anchors="3 6"/>
  <node xml:id="w0"><link targets="wr0"/></node>
  <a xml:id="w0.a1" label="w" ref="w0" as="demo"/>
</graph>
