<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="gap" occurs="1"/>
      <labelUsage label="mark" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="zr" anchors="5 5"/>
  <node xml:id="z0"/>
  <a xml:id="z0.a1" label="gap" ref="z0" as="demo"/>
  <node xml:id="z1"><link targets="zr"/></node>
  <a xml:id="z1.a1" label="mark" ref="z1" as="demo"/>
  <edge xml:id="z0.e1" from="z0" to="z1"/>
</graph>
