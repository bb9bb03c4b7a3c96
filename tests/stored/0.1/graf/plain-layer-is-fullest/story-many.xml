<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="turn" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="mr0" anchors="1000 1900"/>
  <region xml:id="mr1" anchors="2000 2900"/>
  <node xml:id="m0"><link targets="mr0"/></node>
  <a xml:id="m0.a1" label="turn" ref="m0" as="demo">
    <fs>
      <f name="annotation_value" value="hello there"/>
    </fs>
  </a>
  <node xml:id="m1"><link targets="mr1"/></node>
  <a xml:id="m1.a1" label="turn" ref="m1" as="demo">
    <fs>
      <f name="annotation_value" value="bye"/>
    </fs>
  </a>
</graph>
