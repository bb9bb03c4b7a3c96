<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="gloss" occurs="5"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.words"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="g1"/>
  <a xml:id="g1.a1" label="gloss" ref="g1" as="demo">
    <fs>
      <f name="annotation_value" value="get.PST"/>
    </fs>
  </a>
  <node xml:id="g10"/>
  <a xml:id="g10.a1" label="gloss" ref="g10" as="demo">
    <fs>
      <f name="annotation_value" value="PST"/>
    </fs>
  </a>
  <node xml:id="g9"/>
  <a xml:id="g9.a1" label="gloss" ref="g9" as="demo">
    <fs>
      <f name="annotation_value" value="row"/>
    </fs>
  </a>
  <node xml:id="g2"/>
  <a xml:id="g2.a1" label="gloss" ref="g2" as="demo">
    <fs>
      <f name="annotation_value" value="AFF"/>
    </fs>
  </a>
  <node xml:id="g3"/>
  <a xml:id="g3.a1" label="gloss" ref="g3" as="demo">
    <fs>
      <f name="annotation_value" value="INFORMAL"/>
    </fs>
  </a>
  <edge xml:id="w2.e1" from="w2" to="g1"/>
  <edge xml:id="w9.e2" from="w9" to="g9"/>
  <edge xml:id="w9.e1" from="w9" to="g10"/>
  <edge xml:id="w4.e2" from="w4" to="g3"/>
  <edge xml:id="w4.e1" from="w4" to="g2"/>
</graph>
