<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="both" occurs="1"/>
      <labelUsage label="beat" occurs="1"/>
      <labelUsage label="loop" occurs="2"/>
      <labelUsage label="mixed" occurs="1"/>
      <labelUsage label="gap" occurs="3"/>
      <labelUsage label="w" occurs="8"/>
      <labelUsage label="top" occurs="1"/>
      <labelUsage label="pair" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r5" anchors="100 900" anchor.id="time"/>
  <region xml:id="r1" anchors="0 4"/>
  <region xml:id="r2" anchors="5 9"/>
  <region xml:id="r6" anchors="11 15"/>
  <region xml:id="r3" anchors="016 20"/>
  <region xml:id="r4" anchors="0 9"/>
  <node xml:id="n4"><link targets="r1 r3"/></node>
  <a xml:id="n4.a1" label="both" ref="n4" as="demo"/>
  <node xml:id="n6"><link targets="r5"/></node>
  <a xml:id="n6.a1" label="beat" ref="n6" as="demo"/>
  <node xml:id="n7"/>
  <a xml:id="n7.a1" label="loop" ref="n7" as="demo"/>
  <node xml:id="n8"/>
  <a xml:id="n8.a1" label="loop" ref="n8" as="demo"/>
  <node xml:id="n14"/>
  <a xml:id="n14.a1" label="mixed" ref="n14" as="demo"/>
  <node xml:id="n15"/>
  <a xml:id="n15.a1" label="gap" ref="n15" as="demo"/>
  <node xml:id="n16"><link targets="r1"/></node>
  <a xml:id="n16.a1" label="w" ref="n16" as="demo"/>
  <node xml:id="n17"><link targets="r2"/></node>
  <a xml:id="n17.a1" label="w" ref="n17" as="demo"/>
  <node xml:id="n18"><link targets="r6"/></node>
  <a xml:id="n18.a1" label="w" ref="n18" as="demo"/>
  <node xml:id="n3"><link targets="r3"/></node>
  <a xml:id="n3.a1" label="w" ref="n3" as="demo"/>
  <node xml:id="n11"/>
  <a xml:id="n11.a1" label="top" ref="n11" as="demo"/>
  <node xml:id="n5"><link targets="r4"/></node>
  <node xml:id="n1"><link targets="r1"/></node>
  <a xml:id="n1.a1" label="w" ref="n1" as="demo"/>
  <a xml:id="n1.a2" label="w" ref="n1" as="demo">
    <fs>
      <f name="start" value="x"/>
    </fs>
  </a>
  <node xml:id="n10"/>
  <a xml:id="n10.a1" label="gap" ref="n10" as="demo"/>
  <node xml:id="n2"><link targets="r2"/></node>
  <a xml:id="n2.a1" label="w" ref="n2" as="demo"/>
  <node xml:id="n12"/>
  <a xml:id="n12.a1" label="pair" ref="n12" as="demo"/>
  <node xml:id="n9"><link targets="r6"/></node>
  <a xml:id="n9.a1" label="w" ref="n9" as="demo"/>
  <node xml:id="n13"/>
  <a xml:id="n13.a1" label="gap" ref="n13" as="demo"/>
  <edge xml:id="n7.e1" from="n7" to="n8"/>
  <edge xml:id="n8.e1" from="n8" to="n7"/>
  <edge xml:id="n14.e3" from="n14" to="n17"/>
  <edge xml:id="n14.e1" from="n14" to="n15"/>
  <edge xml:id="n14.e2" from="n14" to="n16"/>
  <edge xml:id="n14.e4" from="n14" to="n18"/>
  <edge xml:id="n11.e1" from="n11" to="n5"/>
  <edge xml:id="n11.e2" from="n11" to="n2"/>
  <edge xml:id="n5.e3" from="n5" to="n2"/>
  <edge xml:id="n5.e2" from="n5" to="n10"/>
  <edge xml:id="n5.e1" from="n5" to="n1"/>
  <edge xml:id="n1.e1" from="n1" to="n3"/>
  <edge xml:id="n12.e2" from="n12" to="n13"/>
  <edge xml:id="n12.e1" from="n12" to="n9"/>
</graph>
