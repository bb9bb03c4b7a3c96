<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="tei" occurs="1"/>
      <labelUsage label="stanza" occurs="1"/>
      <labelUsage label="l" occurs="2"/>
      <labelUsage label="pb" occurs="1"/>
      <labelUsage label="Note" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_0_0" anchors="0 0"/>
  <region xml:id="main-r_0_47" anchors="0 47"/>
  <region xml:id="main-r_0_29" anchors="0 29"/>
  <region xml:id="main-r_30_47" anchors="30 47"/>
  <region xml:id="main-r_30_30" anchors="30 30"/>
  <region xml:id="main-r_47_47" anchors="47 47"/>
  <node xml:id="main-n_0_0"><link targets="main-r_0_0"/></node>
  <a xml:id="main-n_0_0.a1" label="tei" ref="main-n_0_0" as="main">
    <fs>
      <f name="version" value="P5"/>
      <f name="annotation_value" value="not a header"/>
    </fs>
  </a>
  <node xml:id="main-n_0_47"><link targets="main-r_0_47"/></node>
  <a xml:id="main-n_0_47.a1" label="stanza" ref="main-n_0_47" as="main">
    <fs>
      <f name="n" value="1"/>
    </fs>
  </a>
  <node xml:id="main-n_0_29"><link targets="main-r_0_29"/></node>
  <a xml:id="main-n_0_29.a1" label="l" ref="main-n_0_29" as="main"/>
  <node xml:id="main-n_30_47"><link targets="main-r_30_47"/></node>
  <a xml:id="main-n_30_47.a1" label="l" ref="main-n_30_47" as="main">
    <fs>
      <f name="rhyme" value=""/>
    </fs>
  </a>
  <node xml:id="main-n_30_30"><link targets="main-r_30_30"/></node>
  <a xml:id="main-n_30_30.a1" label="pb" ref="main-n_30_30" as="main">
    <fs>
      <f name="n" value="12"/>
    </fs>
  </a>
  <node xml:id="main-n_47_47"><link targets="main-r_47_47"/></node>
  <a xml:id="main-n_47_47.a1" label="Note" ref="main-n_47_47" as="main">
    <fs>
      <f name="annotation_value" value="late draft"/>
    </fs>
  </a>
  <edge xml:id="main-n_0_47.e1" from="main-n_0_47" to="main-n_0_29"/>
  <edge xml:id="main-n_0_47.e2" from="main-n_0_47" to="main-n_30_47"/>
  <edge xml:id="main-n_30_47.e1" from="main-n_30_47" to="main-n_30_30"/>
  <edge xml:id="main-n_30_47.e2" from="main-n_30_47" to="main-n_47_47"/>
</graph>
