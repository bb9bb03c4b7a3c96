<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="name" occurs="1"/>
      <labelUsage label="about" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="n0"/>
  <a xml:id="n0.a1" label="name" ref="n0" as="demo"/>
  <edge xml:id="n0.e2" from="n0" to="t4"/>
  <edge xml:id="n0.e3" from="n0" to="t5"/>
  <edge xml:id="n0.e1" from="n0" to="t0"/>
  <a xml:id="n0.e1.a1" label="about" ref="n0.e1" as="demo"/>
</graph>
