<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="PP" occurs="1"/>
      <labelUsage label="loop" occurs="2"/>
      <labelUsage label="NP" occurs="1"/>
      <labelUsage label="VP" occurs="1"/>
      <labelUsage label="gap" occurs="1"/>
      <labelUsage label="np" occurs="1"/>
      <labelUsage label="XP" occurs="1"/>
      <labelUsage label="checked" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 7"/>
  <node xml:id="p4"/>
  <a xml:id="p4.a1" label="PP" ref="p4" as="demo"/>
  <node xml:id="p9"/>
  <a xml:id="p9.a1" label="loop" ref="p9" as="demo"/>
  <node xml:id="p10"/>
  <a xml:id="p10.a1" label="loop" ref="p10" as="demo"/>
  <node xml:id="p1"><link targets="r1"/></node>
  <a xml:id="p1.a1" label="NP" ref="p1" as="demo"/>
  <node xml:id="p2"/>
  <a xml:id="p2.a1" label="VP" ref="p2" as="demo"/>
  <node xml:id="p7"/>
  <a xml:id="p7.a1" label="gap" ref="p7" as="demo"/>
  <node xml:id="p6"/>
  <a xml:id="p6.a1" label="np" ref="p6" as="demo"/>
  <node xml:id="p3"/>
  <a xml:id="p3.a1" label="XP" ref="p3" as="demo"/>
  <a xml:id="p3.a2" label="checked" ref="p3" as="review"/>
  <edge xml:id="p4.e1" from="p4" to="last"/>
  <edge xml:id="p4.e2" from="p4" to="t1"/>
  <edge xml:id="p9.e1" from="p9" to="p10"/>
  <edge xml:id="p10.e1" from="p10" to="p9"/>
  <edge xml:id="p1.e1" from="p1" to="t2"/>
  <edge xml:id="p1.e2" from="p1" to="p6"/>
  <edge xml:id="p2.e4" from="p2" to="t10"/>
  <edge xml:id="p2.e1" from="p2" to="p7"/>
  <edge xml:id="p2.e3" from="p2" to="t9"/>
  <edge xml:id="p2.e2" from="p2" to="t2"/>
  <edge xml:id="p6.e1" from="p6" to="t11"/>
  <edge xml:id="p3.e2" from="p3" to="t10"/>
  <edge xml:id="p3.e1" from="p3" to="t9"/>
</graph>
