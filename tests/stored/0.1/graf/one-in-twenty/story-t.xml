<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="t" occurs="20"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="tr0" anchors="0 1"/>
  <region xml:id="tr1" anchors="2 3"/>
  <region xml:id="tr2" anchors="4 5"/>
  <region xml:id="tr3" anchors="6 7"/>
  <region xml:id="tr4" anchors="8 9"/>
  <region xml:id="tr5" anchors="10 11"/>
  <region xml:id="tr6" anchors="12 13"/>
  <region xml:id="tr7" anchors="14 15"/>
  <region xml:id="tr8" anchors="16 17"/>
  <region xml:id="tr9" anchors="18 19"/>
  <region xml:id="tr10" anchors="20 21"/>
  <region xml:id="tr11" anchors="22 23"/>
  <region xml:id="tr12" anchors="24 25"/>
  <region xml:id="tr13" anchors="26 27"/>
  <region xml:id="tr14" anchors="28 29"/>
  <region xml:id="tr15" anchors="30 31"/>
  <region xml:id="tr16" anchors="32 33"/>
  <region xml:id="tr17" anchors="34 35"/>
  <region xml:id="tr18" anchors="36 37"/>
  <region xml:id="tr19" anchors="38 39"/>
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
  <node xml:id="t6"><link targets="tr6"/></node>
  <a xml:id="t6.a1" label="t" ref="t6" as="demo"/>
  <node xml:id="t7"><link targets="tr7"/></node>
  <a xml:id="t7.a1" label="t" ref="t7" as="demo"/>
  <node xml:id="t8"><link targets="tr8"/></node>
  <a xml:id="t8.a1" label="t" ref="t8" as="demo"/>
  <node xml:id="t9"><link targets="tr9"/></node>
  <a xml:id="t9.a1" label="t" ref="t9" as="demo"/>
  <node xml:id="t10"><link targets="tr10"/></node>
  <a xml:id="t10.a1" label="t" ref="t10" as="demo"/>
  <node xml:id="t11"><link targets="tr11"/></node>
  <a xml:id="t11.a1" label="t" ref="t11" as="demo"/>
  <node xml:id="t12"><link targets="tr12"/></node>
  <a xml:id="t12.a1" label="t" ref="t12" as="demo"/>
  <node xml:id="t13"><link targets="tr13"/></node>
  <a xml:id="t13.a1" label="t" ref="t13" as="demo"/>
  <node xml:id="t14"><link targets="tr14"/></node>
  <a xml:id="t14.a1" label="t" ref="t14" as="demo"/>
  <node xml:id="t15"><link targets="tr15"/></node>
  <a xml:id="t15.a1" label="t" ref="t15" as="demo"/>
  <node xml:id="t16"><link targets="tr16"/></node>
  <a xml:id="t16.a1" label="t" ref="t16" as="demo"/>
  <node xml:id="t17"><link targets="tr17"/></node>
  <a xml:id="t17.a1" label="t" ref="t17" as="demo"/>
  <node xml:id="t18"><link targets="tr18"/></node>
  <a xml:id="t18.a1" label="t" ref="t18" as="demo"/>
  <node xml:id="t19"><link targets="tr19"/></node>
  <a xml:id="t19.a1" label="t" ref="t19" as="demo"/>
</graph>
