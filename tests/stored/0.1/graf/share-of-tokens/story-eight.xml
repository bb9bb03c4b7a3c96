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
  <node xml:id="a0"/>
  <a xml:id="a0.a1" label="row" ref="a0" as="demo"/>
  <edge xml:id="a0.e1" from="a0" to="t0"/>
  <edge xml:id="a0.e2" from="a0" to="t1"/>
  <edge xml:id="a0.e3" from="a0" to="t2"/>
  <edge xml:id="a0.e4" from="a0" to="t3"/>
  <edge xml:id="a0.e5" from="a0" to="t4"/>
  <edge xml:id="a0.e6" from="a0" to="t5"/>
  <edge xml:id="a0.e7" from="a0" to="t6"/>
  <edge xml:id="a0.e8" from="a0" to="t7"/>
</graph>
