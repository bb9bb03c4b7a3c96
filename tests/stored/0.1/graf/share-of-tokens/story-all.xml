<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="row" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="d0"/>
  <a xml:id="d0.a1" label="row" ref="d0" as="demo"/>
  <edge xml:id="d0.e1" from="d0" to="t0"/>
  <edge xml:id="d0.e2" from="d0" to="t1"/>
  <edge xml:id="d0.e3" from="d0" to="t2"/>
  <edge xml:id="d0.e4" from="d0" to="t3"/>
  <edge xml:id="d0.e5" from="d0" to="t4"/>
  <edge xml:id="d0.e6" from="d0" to="t5"/>
  <edge xml:id="d0.e7" from="d0" to="t6"/>
  <edge xml:id="d0.e8" from="d0" to="t7"/>
  <edge xml:id="d0.e9" from="d0" to="t8"/>
  <edge xml:id="d0.e10" from="d0" to="t9"/>
</graph>
