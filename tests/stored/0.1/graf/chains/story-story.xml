<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="p" occurs="1"/>
      <labelUsage label="Note" occurs="1"/>
      <labelUsage label="Quote" occurs="1"/>
      <labelUsage label="title" occurs="1"/>
      <labelUsage label="step" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="story"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="story-r_0_35" anchors="0 35"/>
  <region xml:id="story-r_35_35" anchors="35 35"/>
  <region xml:id="story-r_35_35.2" anchors="35 35"/>
  <region xml:id="story-r_35_35.3" anchors="35 35"/>
  <node xml:id="story-n_0_35"><link targets="story-r_0_35"/></node>
  <a xml:id="story-n_0_35.a1" label="p" ref="story-n_0_35" as="story"/>
  <node xml:id="story-n_35_35"><link targets="story-r_35_35"/></node>
  <a xml:id="story-n_35_35.a1" label="Note" ref="story-n_35_35" as="story">
    <fs>
      <f name="annotation_value" value="Compare  with the ballad."/>
    </fs>
  </a>
  <node xml:id="story-n_35_35.2"/>
  <a xml:id="story-n_35_35.2.a1" label="Quote" ref="story-n_35_35.2" as="story"/>
  <node xml:id="story-n_35_35.3"/>
  <a xml:id="story-n_35_35.3.a1" label="title" ref="story-n_35_35.3" as="story">
    <fs>
      <f name="annotation_value" value="the ballad"/>
    </fs>
  </a>
  <node xml:id="story-n_35_35.4"><link targets="story-r_35_35.2"/></node>
  <a xml:id="story-n_35_35.4.a1" label="step" ref="story-n_35_35.4" as="story">
    <fs>
      <f name="annotation_value" value="second thoughts"/>
    </fs>
  </a>
  <node xml:id="story-n_35_35.5"><link targets="story-r_35_35.3"/></node>
  <a xml:id="story-n_35_35.5.a1" label="step" ref="story-n_35_35.5" as="story">
    <fs>
      <f name="annotation_value" value="after them"/>
    </fs>
  </a>
  <edge xml:id="story-n_0_35.e3" from="story-n_0_35" to="story-n_35_35"/>
  <edge xml:id="story-n_0_35.e4" from="story-n_0_35" to="story-n_35_35.4"/>
  <edge xml:id="story-n_0_35.e5" from="story-n_0_35" to="story-n_35_35.5"/>
  <edge xml:id="story-n_35_35.e1" from="story-n_35_35" to="story-n_35_35.2"/>
  <edge xml:id="story-n_35_35.e2" from="story-n_35_35" to="story-n_35_35.3"/>
</graph>
