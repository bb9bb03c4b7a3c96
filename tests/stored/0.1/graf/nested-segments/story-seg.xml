<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="s0" anchors="0 10"/>
  <region xml:id="s1" anchors="2 5"/>
  <region xml:id="s2" anchors="11 17"/>
</graph>
