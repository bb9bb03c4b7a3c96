<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="morph" occurs="8"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="m2"/>
  <a xml:id="m2.a1" label="morph" ref="m2" as="demo">
    <fs>
      <f name="annotation_value" value="kind"/>
    </fs>
  </a>
  <node xml:id="m5"/>
  <a xml:id="m5.a1" label="morph" ref="m5" as="demo">
    <fs>
      <f name="annotation_value" value="ly"/>
    </fs>
  </a>
  <node xml:id="m9"/>
  <a xml:id="m9.a1" label="morph" ref="m9" as="demo">
    <fs>
      <f name="annotation_value" value="Un"/>
    </fs>
  </a>
  <node xml:id="m6"/>
  <a xml:id="m6.a1" label="morph" ref="m6" as="demo">
    <fs>
      <f name="annotation_value" value="-ed"/>
    </fs>
  </a>
  <node xml:id="m7"/>
  <a xml:id="m7.a1" label="morph" ref="m7" as="demo">
    <fs>
      <f name="annotation_value" value="go"/>
    </fs>
  </a>
  <node xml:id="m100"/>
  <a xml:id="m100.a1" label="morph" ref="m100" as="demo">
    <fs>
      <f name="annotation_value" value="think"/>
    </fs>
  </a>
  <node xml:id="m101"/>
  <a xml:id="m101.a1" label="morph" ref="m101" as="demo">
    <fs>
      <f name="annotation_value" value="ing"/>
    </fs>
  </a>
  <node xml:id="m19"/>
  <a xml:id="m19.a1" label="morph" ref="m19" as="demo">
    <fs>
      <f name="annotation_value" value="re"/>
    </fs>
  </a>
  <edge xml:id="w1.e3" from="w1" to="m9"/>
  <edge xml:id="w1.e1" from="w1" to="m2"/>
  <edge xml:id="w1.e2" from="w1" to="m5"/>
  <edge xml:id="w2.e2" from="w2" to="m7"/>
  <edge xml:id="w2.e1" from="w2" to="m6"/>
  <edge xml:id="w3.e3" from="w3" to="m19"/>
  <edge xml:id="w3.e1" from="w3" to="m100"/>
  <edge xml:id="w3.e2" from="w3" to="m101"/>
</graph>
