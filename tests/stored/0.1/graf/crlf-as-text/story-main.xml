<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="mark" occurs="1"/>
      <labelUsage label="part" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_12_12" anchors="12 12"/>
  <region xml:id="main-r_21_27" anchors="21 27"/>
  <region xml:id="main-r_30_35" anchors="30 35"/>
  <node xml:id="main-n_12_12"><link targets="main-r_12_12"/></node>
  <a xml:id="main-n_12_12.a1" label="mark" ref="main-n_12_12" as="main"/>
  <node xml:id="main-n_21_27"><link targets="main-r_21_27"/></node>
  <a xml:id="main-n_21_27.a1" label="part" ref="main-n_21_27" as="main"/>
  <node xml:id="main-n_30_35"><link targets="main-r_30_35"/></node>
  <a xml:id="main-n_30_35.a1" label="part" ref="main-n_30_35" as="main"/>
</graph>
