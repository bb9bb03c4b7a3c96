<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="a" occurs="1"/>
      <labelUsage label="b" occurs="1"/>
      <labelUsage label="c" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="er0" anchors="0 1"/>
  <region xml:id="er1" anchors="2 3"/>
  <region xml:id="er2" anchors="4 5"/>
  <node xml:id="e0"><link targets="er0"/></node>
  <a xml:id="e0.a1" label="a" ref="e0" as="demo">
    <fs>
      <f name="form" value="a"/>
    </fs>
  </a>
  <node xml:id="e1"><link targets="er1"/></node>
  <a xml:id="e1.a1" label="b" ref="e1" as="demo">
    <fs>
      <f name="form" value="b"/>
    </fs>
  </a>
  <node xml:id="e2"><link targets="er2"/></node>
  <a xml:id="e2.a1" label="c" ref="e2" as="demo">
    <fs>
      <f name="form" value="c"/>
    </fs>
  </a>
</graph>
