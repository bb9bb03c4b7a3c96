<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="4"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="ar0" anchors="0 1"/>
  <region xml:id="ar1" anchors="2 3"/>
  <region xml:id="ar2" anchors="4 5"/>
  <region xml:id="ar3" anchors="6 7"/>
  <node xml:id="a0"><link targets="ar0"/></node>
  <a xml:id="a0.a1" label="w" ref="a0" as="demo">
    <fs>
      <f name="form" value="no"/>
    </fs>
  </a>
  <node xml:id="a1"><link targets="ar1"/></node>
  <a xml:id="a1.a1" label="w" ref="a1" as="demo">
    <fs>
      <f name="form" value="b"/>
    </fs>
  </a>
  <node xml:id="a2"><link targets="ar2"/></node>
  <a xml:id="a2.a1" label="w" ref="a2" as="demo">
    <fs>
      <f name="form" value="c"/>
    </fs>
  </a>
  <node xml:id="a3"><link targets="ar3"/></node>
  <a xml:id="a3.a1" label="w" ref="a3" as="demo">
    <fs>
      <f name="form" value="d"/>
    </fs>
  </a>
</graph>
