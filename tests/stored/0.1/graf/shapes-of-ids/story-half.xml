<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="n" occurs="4"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="ux"/>
  <a xml:id="ux.a1" label="n" ref="ux" as="demo"/>
  <node xml:id="vy"/>
  <a xml:id="vy.a1" label="n" ref="vy" as="demo"/>
  <node xml:id="a1"/>
  <a xml:id="a1.a1" label="n" ref="a1" as="demo"/>
  <node xml:id="a2"/>
  <a xml:id="a2.a1" label="n" ref="a2" as="demo"/>
</graph>
