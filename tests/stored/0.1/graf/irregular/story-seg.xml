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
  <region xml:id="s0" anchors="0 3"/>
  <region xml:id="s1" anchors="4 7"/>
  <region xml:id="s2" anchors="8 13"/>
  <region xml:id="s3" anchors="14 16"/>
  <region xml:id="s4" anchors="17 20"/>
  <region xml:id="s5" anchors="21 24"/>
  <region xml:id="s6" anchors="25 29"/>
</graph>
