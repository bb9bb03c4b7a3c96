<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="c" occurs="5"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="c00"/>
  <a xml:id="c00.a1" label="c" ref="c00" as="demo">
    <fs>
      <f name="annotation_value" value="ab"/>
    </fs>
  </a>
  <node xml:id="c10"/>
  <a xml:id="c10.a1" label="c" ref="c10" as="demo">
    <fs>
      <f name="annotation_value" value="cd"/>
    </fs>
  </a>
  <node xml:id="c20"/>
  <a xml:id="c20.a1" label="c" ref="c20" as="demo">
    <fs>
      <f name="annotation_value" value="ef"/>
    </fs>
  </a>
  <node xml:id="c30"/>
  <a xml:id="c30.a1" label="c" ref="c30" as="demo">
    <fs>
      <f name="annotation_value" value="gh"/>
    </fs>
  </a>
  <node xml:id="c40"/>
  <a xml:id="c40.a1" label="c" ref="c40" as="demo">
    <fs>
      <f name="annotation_value" value="z"/>
    </fs>
  </a>
  <edge xml:id="w0.e6" from="w0" to="c00"/>
  <edge xml:id="w1.e5" from="w1" to="c10"/>
  <edge xml:id="w2.e3" from="w2" to="c20"/>
  <edge xml:id="w3.e2" from="w3" to="c30"/>
  <edge xml:id="w4.e2" from="w4" to="c40"/>
</graph>
