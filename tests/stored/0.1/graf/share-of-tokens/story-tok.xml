<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="t" occurs="10"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r0" anchors="0 1"/>
  <region xml:id="r1" anchors="2 3"/>
  <region xml:id="r2" anchors="4 5"/>
  <region xml:id="r3" anchors="6 7"/>
  <region xml:id="r4" anchors="8 9"/>
  <region xml:id="r5" anchors="10 11"/>
  <region xml:id="r6" anchors="12 13"/>
  <region xml:id="r7" anchors="14 15"/>
  <region xml:id="r8" anchors="16 17"/>
  <region xml:id="r9" anchors="18 19"/>
  <node xml:id="t0"><link targets="r0"/></node>
  <a xml:id="t0.a1" label="t" ref="t0" as="demo"/>
  <node xml:id="t1"><link targets="r1"/></node>
  <a xml:id="t1.a1" label="t" ref="t1" as="demo"/>
  <node xml:id="t2"><link targets="r2"/></node>
  <a xml:id="t2.a1" label="t" ref="t2" as="demo"/>
  <node xml:id="t3"><link targets="r3"/></node>
  <a xml:id="t3.a1" label="t" ref="t3" as="demo"/>
  <node xml:id="t4"><link targets="r4"/></node>
  <a xml:id="t4.a1" label="t" ref="t4" as="demo"/>
  <node xml:id="t5"><link targets="r5"/></node>
  <a xml:id="t5.a1" label="t" ref="t5" as="demo"/>
  <node xml:id="t6"><link targets="r6"/></node>
  <a xml:id="t6.a1" label="t" ref="t6" as="demo"/>
  <node xml:id="t7"><link targets="r7"/></node>
  <a xml:id="t7.a1" label="t" ref="t7" as="demo"/>
  <node xml:id="t8"><link targets="r8"/></node>
  <a xml:id="t8.a1" label="t" ref="t8" as="demo"/>
  <node xml:id="t9"><link targets="r9"/></node>
  <a xml:id="t9.a1" label="t" ref="t9" as="demo"/>
</graph>
