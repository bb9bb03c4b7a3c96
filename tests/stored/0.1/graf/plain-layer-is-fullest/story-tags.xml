<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="tag" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="g0"/>
  <a xml:id="g0.a1" label="tag" ref="g0" as="demo">
    <fs>
      <f name="annotation_value" value="X"/>
    </fs>
  </a>
  <node xml:id="g1"/>
  <a xml:id="g1.a1" label="tag" ref="g1" as="demo">
    <fs>
      <f name="annotation_value" value="Y"/>
    </fs>
  </a>
  <edge xml:id="m1.e2" from="m1" to="g0"/>
  <edge xml:id="m1.e3" from="m1" to="g1"/>
</graph>
