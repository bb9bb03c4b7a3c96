<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="cr0" anchors="0 1"/>
  <region xml:id="cr1" anchors="2 3"/>
  <region xml:id="cr2" anchors="4 5"/>
  <node xml:id="c0"><link targets="cr0"/></node>
  <a xml:id="c0.a1" label="w" ref="c0" as="demo">
    <fs>
      <f name="tag" value="N"/>
      <f name="form" value="a"/>
    </fs>
  </a>
  <node xml:id="c1"><link targets="cr1"/></node>
  <a xml:id="c1.a1" label="w" ref="c1" as="demo">
    <fs>
      <f name="tag" value="N"/>
      <f name="form" value="b"/>
    </fs>
  </a>
  <node xml:id="c2"><link targets="cr2"/></node>
  <a xml:id="c2.a1" label="w" ref="c2" as="demo">
    <fs>
      <f name="tag" value="N"/>
      <f name="form" value="c"/>
    </fs>
  </a>
</graph>
