<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="m" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="mr" anchors="22 26"/>
  <node xml:id="m1"/>
  <a xml:id="m1.a1" label="m" ref="m1" as="demo">
    <fs>
      <f name="annotation_value" value="Gull"/>
    </fs>
  </a>
  <node xml:id="m2"/>
  <a xml:id="m2.a1" label="m" ref="m2" as="demo">
    <fs>
      <f name="annotation_value" value="s"/>
    </fs>
  </a>
  <node xml:id="m0"><link targets="mr"/></node>
  <a xml:id="m0.a1" label="m" ref="m0" as="demo"/>
  <edge xml:id="t0.e1" from="t0" to="m1"/>
  <edge xml:id="t0.e2" from="t0" to="m2"/>
</graph>
