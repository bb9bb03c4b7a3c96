<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="t" occurs="3"/>
      <labelUsage label="at" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="tr0" anchors="0 5"/>
  <region xml:id="tr1" anchors="6 10"/>
  <region xml:id="t-r_22_26" anchors="22 26"/>
  <node xml:id="t0"><link targets="tr0"/></node>
  <a xml:id="t0.a1" label="t" ref="t0" as="demo"/>
  <node xml:id="t1"><link targets="tr1"/></node>
  <a xml:id="t1.a1" label="t" ref="t1" as="demo"/>
  <node xml:id="t-n_22_26"><link targets="t-r_22_26"/></node>
  <a xml:id="t-n_22_26.a1" label="t" ref="t-n_22_26" as="demo"/>
  <edge xml:id="t0.e1" from="t0" to="t-n_22_26"/>
  <a xml:id="t0.e1.a1" label="at" ref="t0.e1" as="demo"/>
</graph>
