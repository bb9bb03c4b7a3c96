<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="cough" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="fr0" anchors="0 900"/>
  <node xml:id="f0"><link targets="fr0"/></node>
  <a xml:id="f0.a1" label="cough" ref="f0" as="demo">
    <fs>
      <f name="annotation_value" value="hm"/>
    </fs>
  </a>
</graph>
