<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="n" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="pre-a"/>
  <a xml:id="pre-a.a1" label="n" ref="pre-a" as="demo"/>
  <node xml:id="pre-b"/>
  <a xml:id="pre-b.a1" label="n" ref="pre-b" as="demo"/>
</graph>
