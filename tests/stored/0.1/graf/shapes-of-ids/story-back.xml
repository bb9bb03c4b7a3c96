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
  <node xml:id="xa1z"/>
  <a xml:id="xa1z.a1" label="n" ref="xa1z" as="demo"/>
  <node xml:id="yb1z"/>
  <a xml:id="yb1z.a1" label="n" ref="yb1z" as="demo"/>
  <node xml:id="zc1z"/>
  <a xml:id="zc1z.a1" label="n" ref="zc1z" as="demo"/>
</graph>
