<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="s" occurs="2"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="syntax"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="syntax-r_0_18" anchors="0 18"/>
  <region xml:id="syntax-r_19_47" anchors="19 47"/>
  <node xml:id="syntax-n_0_18"><link targets="syntax-r_0_18"/></node>
  <a xml:id="syntax-n_0_18.a1" label="s" ref="syntax-n_0_18" as="syntax"/>
  <node xml:id="syntax-n_19_47"><link targets="syntax-r_19_47"/></node>
  <a xml:id="syntax-n_19_47.a1" label="s" ref="syntax-n_19_47" as="syntax"/>
  <edge xml:id="main-n_0_47.e3" from="main-n_0_47" to="syntax-n_0_18"/>
  <edge xml:id="main-n_0_47.e4" from="main-n_0_47" to="syntax-n_19_47"/>
</graph>
