<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="5"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r0" anchors="0 2"/>
  <region xml:id="r1" anchors="3 5"/>
  <region xml:id="r2" anchors="6 8"/>
  <region xml:id="r3" anchors="9 11"/>
  <region xml:id="r4" anchors="12 14"/>
  <node xml:id="w0"><link targets="r0"/></node>
  <a xml:id="w0.a1" label="w" ref="w0" as="demo">
    <fs>
      <f name="form" value="AB"/>
      <f name="kind" value="w"/>
    </fs>
  </a>
  <node xml:id="w1"><link targets="r1"/></node>
  <a xml:id="w1.a1" label="w" ref="w1" as="demo">
    <fs>
      <f name="form" value="cd"/>
      <f name="kind" value="w"/>
    </fs>
  </a>
  <node xml:id="w2"><link targets="r2"/></node>
  <a xml:id="w2.a1" label="w" ref="w2" as="demo">
    <fs>
      <f name="form" value="ef"/>
      <f name="kind" value="w"/>
    </fs>
  </a>
  <node xml:id="w3"><link targets="r3"/></node>
  <a xml:id="w3.a1" label="w" ref="w3" as="demo">
    <fs>
      <f name="form" value="gh"/>
      <f name="kind" value="v"/>
    </fs>
  </a>
  <node xml:id="w4"><link targets="r4"/></node>
  <a xml:id="w4.a1" label="w" ref="w4" as="demo">
    <fs>
      <f name="form" value="ij"/>
      <f name="kind" value="v"/>
    </fs>
  </a>
</graph>
