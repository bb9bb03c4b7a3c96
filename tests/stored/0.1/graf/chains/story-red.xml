<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="chain" occurs="1"/>
      <labelUsage label="Att" occurs="1"/>
      <labelUsage label="by" occurs="2"/>
      <labelUsage label="m" occurs="2"/>
      <labelUsage label="own" occurs="1"/>
      <labelUsage label="quotes" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.story"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="red"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="red-r_0_24" anchors="0 24"/>
  <region xml:id="red-r_0_10" anchors="0 10"/>
  <region xml:id="red-r_15_18" anchors="15 18"/>
  <region xml:id="red-r_15_18.2" anchors="15 18"/>
  <node xml:id="red-n_0_24"><link targets="red-r_0_24"/></node>
  <a xml:id="red-n_0_24.a1" label="chain" ref="red-n_0_24" as="red">
    <fs>
      <f name="by" value="Ines"/>
      <f name="by" value="Tom"/>
    </fs>
  </a>
  <node xml:id="red-n_0_24.2"/>
  <a xml:id="red-n_0_24.2.a1" label="Att" ref="red-n_0_24.2" as="red">
    <fs>
      <f name="annotation_value" value="Ines and Tom"/>
    </fs>
  </a>
  <node xml:id="red-n_0_24.3"/>
  <a xml:id="red-n_0_24.3.a1" label="by" ref="red-n_0_24.3" as="red">
    <fs>
      <f name="sure" value="no"/>
      <f name="annotation_value" value="Ines"/>
    </fs>
  </a>
  <node xml:id="red-n_0_24.4"/>
  <a xml:id="red-n_0_24.4.a1" label="by" ref="red-n_0_24.4" as="red">
    <fs>
      <f name="annotation_value" value="Tom"/>
    </fs>
  </a>
  <node xml:id="red-n_0_10"><link targets="red-r_0_10"/></node>
  <a xml:id="red-n_0_10.a1" label="m" ref="red-n_0_10" as="red"/>
  <node xml:id="red-n_15_18"><link targets="red-r_15_18"/></node>
  <a xml:id="red-n_15_18.a1" label="m" ref="red-n_15_18" as="red"/>
  <node xml:id="red-n_15_18.2"><link targets="red-r_15_18.2"/></node>
  <a xml:id="red-n_15_18.2.a1" label="own" ref="red-n_15_18.2" as="red"/>
  <edge xml:id="story-n_0_35.e1" from="story-n_0_35" to="red-n_0_24"/>
  <edge xml:id="red-n_0_24.e1" from="red-n_0_24" to="red-n_0_24.2"/>
  <edge xml:id="red-n_0_24.e2" from="red-n_0_24" to="red-n_0_10"/>
  <edge xml:id="red-n_0_24.e3" from="red-n_0_24" to="red-n_15_18"/>
  <edge xml:id="red-n_0_24.2.e1" from="red-n_0_24.2" to="red-n_0_24.3"/>
  <edge xml:id="red-n_0_24.2.e2" from="red-n_0_24.2" to="red-n_0_24.4"/>
  <edge xml:id="red-n_15_18.e1" from="red-n_15_18" to="red-n_15_18.2"/>
  <edge xml:id="story-n_35_35.2.e1" from="story-n_35_35.2" to="red-n_0_10"/>
  <a xml:id="story-n_35_35.2.e1.a1" label="quotes" ref="story-n_35_35.2.e1" as="red"/>
</graph>
