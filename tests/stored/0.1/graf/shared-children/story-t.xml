<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="5"/>
      <labelUsage label="early" occurs="1"/>
      <labelUsage label="back" occurs="1"/>
      <labelUsage label="gap" occurs="1"/>
      <labelUsage label="late" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r0" anchors="0 4"/>
  <region xml:id="r1" anchors="5 9"/>
  <region xml:id="r2" anchors="10 14"/>
  <region xml:id="r3" anchors="15 19"/>
  <region xml:id="r4" anchors="20 24"/>
  <node xml:id="n0"><link targets="r0"/></node>
  <a xml:id="n0.a1" label="w" ref="n0" as="demo"/>
  <node xml:id="n5"/>
  <a xml:id="n5.a1" label="early" ref="n5" as="demo"/>
  <node xml:id="n1"><link targets="r1"/></node>
  <a xml:id="n1.a1" label="w" ref="n1" as="demo"/>
  <node xml:id="n2"><link targets="r2"/></node>
  <a xml:id="n2.a1" label="w" ref="n2" as="demo"/>
  <node xml:id="n7"/>
  <a xml:id="n7.a1" label="back" ref="n7" as="demo"/>
  <node xml:id="n3"><link targets="r3"/></node>
  <a xml:id="n3.a1" label="w" ref="n3" as="demo"/>
  <node xml:id="n8"/>
  <a xml:id="n8.a1" label="gap" ref="n8" as="demo"/>
  <node xml:id="n4"><link targets="r4"/></node>
  <a xml:id="n4.a1" label="w" ref="n4" as="demo"/>
  <node xml:id="n6"/>
  <a xml:id="n6.a1" label="late" ref="n6" as="demo"/>
  <edge xml:id="n0.e1" from="n0" to="n1"/>
  <edge xml:id="n5.e1" from="n5" to="n1"/>
  <edge xml:id="n5.e2" from="n5" to="n2"/>
  <edge xml:id="n7.e3" from="n7" to="n4"/>
  <edge xml:id="n7.e2" from="n7" to="n8"/>
  <edge xml:id="n7.e1" from="n7" to="n3"/>
  <edge xml:id="n6.e1" from="n6" to="n2"/>
</graph>
