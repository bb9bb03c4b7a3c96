<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="s" occurs="2"/>
      <labelUsage label="k" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="c0"/>
  <a xml:id="c0.a1" label="s" ref="c0" as="demo"/>
  <node xml:id="c1"/>
  <a xml:id="c1.a1" label="s" ref="c1" as="demo"/>
  <node xml:id="c2"/>
  <a xml:id="c2.a1" label="k" ref="c2" as="demo"/>
  <edge xml:id="c0.e1" from="c0" to="c1"/>
  <edge xml:id="c0.e2" from="c0" to="t0"/>
  <edge xml:id="c0.e3" from="c0" to="t4"/>
  <edge xml:id="c1.e1" from="c1" to="c2"/>
  <edge xml:id="c1.e2" from="c1" to="t1"/>
  <edge xml:id="c1.e3" from="c1" to="t3"/>
  <edge xml:id="c2.e1" from="c2" to="t2"/>
</graph>
