<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="a" occurs="1"/>
      <labelUsage label="b" occurs="1"/>
      <labelUsage label="c" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="dr0" anchors="0 1"/>
  <region xml:id="dr1" anchors="2 3"/>
  <region xml:id="dr2" anchors="4 5"/>
  <node xml:id="d0"><link targets="dr0"/></node>
  <a xml:id="d0.a1" label="a" ref="d0" as="demo">
    <fs>
      <f name="form" value="a"/>
      <f name="form" value="a"/>
    </fs>
  </a>
  <node xml:id="d1"><link targets="dr1"/></node>
  <a xml:id="d1.a1" label="b" ref="d1" as="demo">
    <fs>
      <f name="form" value="b"/>
      <f name="form" value="b"/>
    </fs>
  </a>
  <node xml:id="d2"><link targets="dr2"/></node>
  <a xml:id="d2.a1" label="c" ref="d2" as="demo">
    <fs>
      <f name="form" value="c"/>
      <f name="form" value="c"/>
    </fs>
  </a>
</graph>
