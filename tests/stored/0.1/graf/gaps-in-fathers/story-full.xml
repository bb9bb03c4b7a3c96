<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="s" occurs="2"/>
      <labelUsage label="k" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="b0"/>
  <a xml:id="b0.a1" label="s" ref="b0" as="demo"/>
  <node xml:id="b1"/>
  <a xml:id="b1.a1" label="k" ref="b1" as="demo"/>
  <node xml:id="b2"/>
  <a xml:id="b2.a1" label="s" ref="b2" as="demo"/>
  <node xml:id="b3"/>
  <a xml:id="b3.a1" label="k" ref="b3" as="demo"/>
  <edge xml:id="b0.e1" from="b0" to="b1"/>
  <edge xml:id="b0.e2" from="b0" to="t1"/>
  <edge xml:id="b1.e1" from="b1" to="t0"/>
  <edge xml:id="b2.e1" from="b2" to="b3"/>
  <edge xml:id="b3.e1" from="b3" to="t2"/>
</graph>
