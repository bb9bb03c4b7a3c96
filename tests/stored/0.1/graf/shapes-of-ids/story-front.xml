<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="n" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="w1a1"/>
  <a xml:id="w1a1.a1" label="n" ref="w1a1" as="demo"/>
  <node xml:id="w1b2"/>
  <a xml:id="w1b2.a1" label="n" ref="w1b2" as="demo"/>
  <node xml:id="w1c3"/>
  <a xml:id="w1c3.a1" label="n" ref="w1c3" as="demo"/>
</graph>
