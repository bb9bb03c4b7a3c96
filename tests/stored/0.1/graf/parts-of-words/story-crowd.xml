<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="span" occurs="4"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="c0r" anchors="0 13"/>
  <region xml:id="c3r" anchors="14 18"/>
  <region xml:id="c1r" anchors="2 6"/>
  <region xml:id="c2r" anchors="7 9"/>
  <node xml:id="c0"><link targets="c0r"/></node>
  <a xml:id="c0.a1" label="span" ref="c0" as="demo"/>
  <node xml:id="c3"><link targets="c3r"/></node>
  <a xml:id="c3.a1" label="span" ref="c3" as="demo"/>
  <node xml:id="c1"><link targets="c1r"/></node>
  <a xml:id="c1.a1" label="span" ref="c1" as="demo"/>
  <node xml:id="c2"><link targets="c2r"/></node>
  <a xml:id="c2.a1" label="span" ref="c2" as="demo"/>
</graph>
