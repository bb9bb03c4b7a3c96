<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="s" occurs="2"/>
      <labelUsage label="k" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="a0"/>
  <a xml:id="a0.a1" label="s" ref="a0" as="demo"/>
  <node xml:id="a1"/>
  <a xml:id="a1.a1" label="k" ref="a1" as="demo"/>
  <node xml:id="a2"/>
  <a xml:id="a2.a1" label="s" ref="a2" as="demo"/>
  <node xml:id="a3"/>
  <a xml:id="a3.a1" label="k" ref="a3" as="demo"/>
  <node xml:id="a4"/>
  <a xml:id="a4.a1" label="k" ref="a4" as="demo"/>
  <edge xml:id="a0.e1" from="a0" to="a1"/>
  <edge xml:id="a0.e2" from="a0" to="t1"/>
  <edge xml:id="a1.e1" from="a1" to="t0"/>
  <edge xml:id="a2.e1" from="a2" to="a3"/>
  <edge xml:id="a2.e2" from="a2" to="a4"/>
  <edge xml:id="a3.e1" from="a3" to="t2"/>
  <edge xml:id="a4.e1" from="a4" to="t4"/>
</graph>
