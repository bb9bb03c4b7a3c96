<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="l" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 5"/>
  <node xml:id="n1"><link targets="r1"/></node>
  <a xml:id="n1.a1" label="l" ref="n1" as="demo"/>
</graph>
