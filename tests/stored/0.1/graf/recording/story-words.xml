<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="word" occurs="7"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.utt"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="w1"/>
  <a xml:id="w1.a1" label="word" ref="w1" as="demo">
    <fs>
      <f name="annotation_value" value="it"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <node xml:id="w2"/>
  <a xml:id="w2.a1" label="word" ref="w2" as="demo">
    <fs>
      <f name="annotation_value" value="got"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <node xml:id="w3"/>
  <a xml:id="w3.a1" label="word" ref="w3" as="demo">
    <fs>
      <f name="annotation_value" value="dark"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <node xml:id="w8"/>
  <a xml:id="w8.a1" label="word" ref="w8" as="demo">
    <fs>
      <f name="annotation_value" value="we"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <node xml:id="w9"/>
  <a xml:id="w9.a1" label="word" ref="w9" as="demo">
    <fs>
      <f name="annotation_value" value="rowed"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <node xml:id="w10"/>
  <a xml:id="w10.a1" label="word" ref="w10" as="demo">
    <fs>
      <f name="annotation_value" value="back"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <node xml:id="w4"/>
  <a xml:id="w4.a1" label="word" ref="w4" as="demo">
    <fs>
      <f name="annotation_value" value="yeah"/>
      <f name="sure" value="y"/>
    </fs>
  </a>
  <edge xml:id="u10.e1" from="u10" to="w1"/>
  <edge xml:id="u10.e2" from="u10" to="w2"/>
  <edge xml:id="u10.e3" from="u10" to="w3"/>
  <edge xml:id="u9.e1" from="u9" to="w8"/>
  <edge xml:id="u9.e2" from="u9" to="w9"/>
  <edge xml:id="u9.e3" from="u9" to="w10"/>
  <edge xml:id="u11.e1" from="u11" to="w4"/>
</graph>
