<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="chain" occurs="1"/>
      <labelUsage label="m" occurs="2"/>
      <labelUsage label="why" occurs="1"/>
      <labelUsage label="same" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.story"/>
      <dependsOn f.id="f.red"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="blue"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="blue-r_15_29" anchors="15 29"/>
  <region xml:id="blue-r_15_24" anchors="15 24"/>
  <region xml:id="blue-r_26_29" anchors="26 29"/>
  <node xml:id="blue-n_15_29"><link targets="blue-r_15_29"/></node>
  <a xml:id="blue-n_15_29.a1" label="chain" ref="blue-n_15_29" as="blue"/>
  <node xml:id="blue-n_15_24"><link targets="blue-r_15_24"/></node>
  <a xml:id="blue-n_15_24.a1" label="m" ref="blue-n_15_24" as="blue">
    <fs>
      <f name="annotation_value" value="x"/>
    </fs>
  </a>
  <node xml:id="blue-n_15_24.2"/>
  <a xml:id="blue-n_15_24.2.a1" label="why" ref="blue-n_15_24.2" as="blue">
    <fs>
      <f name="annotation_value" value="kin"/>
    </fs>
  </a>
  <node xml:id="blue-n_26_29"><link targets="blue-r_26_29"/></node>
  <a xml:id="blue-n_26_29.a1" label="m" ref="blue-n_26_29" as="blue"/>
  <edge xml:id="story-n_0_35.e2" from="story-n_0_35" to="blue-n_15_29"/>
  <edge xml:id="blue-n_15_29.e1" from="blue-n_15_29" to="blue-n_15_24"/>
  <edge xml:id="blue-n_15_29.e2" from="blue-n_15_29" to="blue-n_26_29"/>
  <edge xml:id="blue-n_15_24.e2" from="blue-n_15_24" to="blue-n_15_24.2"/>
  <edge xml:id="blue-n_15_24.e3" from="blue-n_15_24" to="red-n_0_10"/>
  <a xml:id="blue-n_15_24.e3.a1" label="same" ref="blue-n_15_24.e3" as="blue">
    <fs>
      <f name="annotation_value" value="kin"/>
    </fs>
  </a>
  <edge xml:id="blue-n_15_24.e1" from="blue-n_15_24" to="red-n_15_18.2"/>
</graph>
