<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="x" occurs="4"/>
      <labelUsage label="sees" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="xr0" anchors="0 10"/>
  <region xml:id="xr2" anchors="11 26"/>
  <region xml:id="xr1" anchors="0 5"/>
  <region xml:id="xr3" anchors="14 17"/>
  <node xml:id="x0"><link targets="xr0"/></node>
  <a xml:id="x0.a1" label="x" ref="x0" as="demo"/>
  <node xml:id="x2"><link targets="xr2"/></node>
  <a xml:id="x2.a1" label="x" ref="x2" as="demo"/>
  <node xml:id="x1"><link targets="xr1"/></node>
  <a xml:id="x1.a1" label="x" ref="x1" as="demo"/>
  <node xml:id="x3"><link targets="xr3"/></node>
  <a xml:id="x3.a1" label="x" ref="x3" as="demo"/>
  <edge xml:id="x0.e1" from="x0" to="x1" weight="2"/>
  <edge xml:id="x2.e1" from="x2" to="x3"/>
  <a xml:id="x2.e1.a1" label="sees" ref="x2.e1" as="demo">
    <fs>
      <f name="kind" value="k"/>
      <f name="annotation_value" value=""/>
    </fs>
  </a>
</graph>
