<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="n" occurs="5"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="b1"/>
  <a xml:id="b1.a1" label="n" ref="b1" as="demo"/>
  <node xml:id="b2"/>
  <a xml:id="b2.a1" label="n" ref="b2" as="demo"/>
  <node xml:id="bx"/>
  <a xml:id="bx.a1" label="n" ref="bx" as="demo"/>
  <node xml:id="by"/>
  <a xml:id="by.a1" label="n" ref="by" as="demo"/>
  <node xml:id="bz"/>
  <a xml:id="bz.a1" label="n" ref="bz" as="demo"/>
</graph>
