<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="t0"><link targets="s0 s1"/></node>
  <a xml:id="t0.a1" label="w" ref="t0" as="demo"/>
  <node xml:id="t1"><link targets="s2"/></node>
  <a xml:id="t1.a1" label="w" ref="t1" as="demo"/>
</graph>
