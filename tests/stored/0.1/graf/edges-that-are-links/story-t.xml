<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="t" occurs="6"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="tr0" anchors="0 5"/>
  <region xml:id="tr1" anchors="6 10"/>
  <region xml:id="tr2" anchors="11 13"/>
  <region xml:id="tr3" anchors="14 17"/>
  <region xml:id="tr4" anchors="18 21"/>
  <region xml:id="tr5" anchors="22 26"/>
  <node xml:id="t0"><link targets="tr0"/></node>
  <a xml:id="t0.a1" label="t" ref="t0" as="demo"/>
  <node xml:id="t1"><link targets="tr1"/></node>
  <a xml:id="t1.a1" label="t" ref="t1" as="demo"/>
  <node xml:id="t2"><link targets="tr2"/></node>
  <a xml:id="t2.a1" label="t" ref="t2" as="demo"/>
  <node xml:id="t3"><link targets="tr3"/></node>
  <a xml:id="t3.a1" label="t" ref="t3" as="demo"/>
  <node xml:id="t4"><link targets="tr4"/></node>
  <a xml:id="t4.a1" label="t" ref="t4" as="demo"/>
  <node xml:id="t5"><link targets="tr5"/></node>
  <a xml:id="t5.a1" label="t" ref="t5" as="demo"/>
</graph>
