<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="row" occurs="2"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="b0"/>
  <a xml:id="b0.a1" label="row" ref="b0" as="demo"/>
  <node xml:id="b1"/>
  <a xml:id="b1.a1" label="row" ref="b1" as="demo"/>
  <edge xml:id="b0.e1" from="b0" to="t0"/>
  <edge xml:id="b0.e2" from="b0" to="t1"/>
  <edge xml:id="b0.e3" from="b0" to="t2"/>
  <edge xml:id="b0.e4" from="b0" to="t3"/>
  <edge xml:id="b0.e5" from="b0" to="t4"/>
  <edge xml:id="b0.e6" from="b0" to="t5"/>
  <edge xml:id="b0.e7" from="b0" to="t6"/>
  <edge xml:id="b0.e8" from="b0" to="t7"/>
  <edge xml:id="b0.e9" from="b0" to="t8"/>
  <edge xml:id="b0.e10" from="b0" to="t9"/>
  <edge xml:id="b1.e1" from="b1" to="t9"/>
</graph>
