<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="word" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="w0"/>
  <a xml:id="w0.a1" label="word" ref="w0" as="demo">
    <fs>
      <f name="annotation_value" value="hello"/>
    </fs>
  </a>
  <node xml:id="w1"/>
  <a xml:id="w1.a1" label="word" ref="w1" as="demo">
    <fs>
      <f name="annotation_value" value="there"/>
    </fs>
  </a>
  <edge xml:id="m0.e1" from="m0" to="w0"/>
  <edge xml:id="m0.e2" from="m0" to="w1"/>
</graph>
