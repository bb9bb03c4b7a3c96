<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="m" occurs="4"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="m1"/>
  <a xml:id="m1.a1" label="m" ref="m1" as="demo">
    <fs>
      <f name="annotation_value" value="load"/>
    </fs>
  </a>
  <node xml:id="m2"/>
  <a xml:id="m2.a1" label="m" ref="m2" as="demo">
    <fs>
      <f name="annotation_value" value="load"/>
    </fs>
  </a>
  <node xml:id="m3"/>
  <a xml:id="m3.a1" label="m" ref="m3" as="demo">
    <fs>
      <f name="annotation_value" value="to"/>
    </fs>
  </a>
  <node xml:id="m4"/>
  <a xml:id="m4.a1" label="m" ref="m4" as="demo">
    <fs>
      <f name="annotation_value" value="ld"/>
    </fs>
  </a>
  <edge xml:id="w1.e1" from="w1" to="m1"/>
  <edge xml:id="w2.e1" from="w2" to="m2"/>
  <edge xml:id="w3.e1" from="w3" to="m3"/>
  <edge xml:id="w3.e2" from="w3" to="m4"/>
</graph>
