<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="br0" anchors="0 1"/>
  <region xml:id="br1" anchors="2 3"/>
  <node xml:id="b0"><link targets="br0"/></node>
  <a xml:id="b0.a1" label="w" ref="b0" as="demo">
    <fs>
      <f name="form" value="a"/>
    </fs>
  </a>
  <node xml:id="b1"><link targets="br1"/></node>
  <a xml:id="b1.a1" label="w" ref="b1" as="demo">
    <fs>
      <f name="form" value="b"/>
    </fs>
  </a>
</graph>
