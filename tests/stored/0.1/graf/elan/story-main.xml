<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="Ida" occurs="2"/>
      <labelUsage label="w" occurs="2"/>
      <labelUsage label="m" occurs="3"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_0_9" anchors="0 9"/>
  <region xml:id="main-r_0_4" anchors="0 4"/>
  <region xml:id="main-r_4_4" anchors="4 4"/>
  <region xml:id="main-r_5_9" anchors="5 9"/>
  <region xml:id="main-r_10_10" anchors="10 10"/>
  <node xml:id="main-n_0_9"><link targets="main-r_0_9"/></node>
  <a xml:id="main-n_0_9.a1" label="Ida" ref="main-n_0_9" as="main">
    <fs>
      <f name="start" value="0"/>
      <f name="end" value="900"/>
    </fs>
  </a>
  <node xml:id="main-n_0_4"><link targets="main-r_0_4"/></node>
  <a xml:id="main-n_0_4.a1" label="w" ref="main-n_0_4" as="main"/>
  <node xml:id="main-n_4_4"><link targets="main-r_4_4"/></node>
  <a xml:id="main-n_4_4.a1" label="m" ref="main-n_4_4" as="main">
    <fs>
      <f name="annotation_value" value="go -ed"/>
    </fs>
  </a>
  <node xml:id="main-n_4_4.2"/>
  <a xml:id="main-n_4_4.2.a1" label="m" ref="main-n_4_4.2" as="main">
    <fs>
      <f name="ge" value="go"/>
      <f name="annotation_value" value="go"/>
    </fs>
  </a>
  <node xml:id="main-n_4_4.3"/>
  <a xml:id="main-n_4_4.3.a1" label="m" ref="main-n_4_4.3" as="main">
    <fs>
      <f name="ge" value="PST"/>
      <f name="annotation_value" value="-ed"/>
    </fs>
  </a>
  <node xml:id="main-n_5_9"><link targets="main-r_5_9"/></node>
  <a xml:id="main-n_5_9.a1" label="w" ref="main-n_5_9" as="main"/>
  <node xml:id="main-n_10_10"><link targets="main-r_10_10"/></node>
  <a xml:id="main-n_10_10.a1" label="Ida" ref="main-n_10_10" as="main">
    <fs>
      <f name="start" value="950"/>
      <f name="end" value="990"/>
    </fs>
  </a>
  <edge xml:id="main-n_0_9.e1" from="main-n_0_9" to="main-n_0_4"/>
  <edge xml:id="main-n_0_9.e2" from="main-n_0_9" to="main-n_5_9"/>
  <edge xml:id="main-n_0_4.e1" from="main-n_0_4" to="main-n_4_4"/>
  <edge xml:id="main-n_4_4.e1" from="main-n_4_4" to="main-n_4_4.2"/>
  <edge xml:id="main-n_4_4.e2" from="main-n_4_4" to="main-n_4_4.3"/>
</graph>
