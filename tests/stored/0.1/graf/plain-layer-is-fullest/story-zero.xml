<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="code" occurs="4"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="z0"/>
  <a xml:id="z0.a1" label="code" ref="z0" as="demo">
    <fs>
      <f name="annotation_value" value="A"/>
    </fs>
  </a>
  <node xml:id="z1"/>
  <a xml:id="z1.a1" label="code" ref="z1" as="demo">
    <fs>
      <f name="annotation_value" value="B"/>
    </fs>
  </a>
  <node xml:id="z2"/>
  <a xml:id="z2.a1" label="code" ref="z2" as="demo">
    <fs>
      <f name="annotation_value" value="C"/>
    </fs>
  </a>
  <node xml:id="z3"/>
  <a xml:id="z3.a1" label="code" ref="z3" as="demo">
    <fs>
      <f name="annotation_value" value="D"/>
    </fs>
  </a>
  <edge xml:id="m0.e3" from="m0" to="z0"/>
  <edge xml:id="m0.e4" from="m0" to="z1"/>
  <edge xml:id="m0.e5" from="m0" to="z2"/>
  <edge xml:id="m1.e1" from="m1" to="z3"/>
</graph>
