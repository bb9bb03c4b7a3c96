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
  <region xml:id="seg-r0" anchors="0 4"/>
  <region xml:id="seg-r1" anchors="5 10"/>
  <region xml:id="seg-r2" anchors="11 13"/>
  <region xml:id="seg-r3" anchors="14 16"/>
  <region xml:id="seg-r4" anchors="17 21"/>
  <region xml:id="seg-r5" anchors="22 25"/>
  <region xml:id="seg-r6" anchors="26 29"/>
  <region xml:id="seg-r7" anchors="30 34"/>
  <region xml:id="seg-r8" anchors="34 35"/>
  <region xml:id="seg-r9" anchors="36 38"/>
  <region xml:id="seg-r10" anchors="39 42"/>
  <region xml:id="seg-r11" anchors="42 43"/>
</graph>
