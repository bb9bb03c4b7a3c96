<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="conllu" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_0_0" anchors="0 0"/>
  <node xml:id="main-n_0_0"><link targets="main-r_0_0"/></node>
  <a xml:id="main-n_0_0.a1" label="conllu" ref="main-n_0_0" as="main">
    <fs>
      <f name="version" value="2"/>
      <f name="annotation_value" value="not a header"/>
    </fs>
  </a>
</graph>
