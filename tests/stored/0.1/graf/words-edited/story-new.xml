<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="place" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="new"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="new-r_4_8" anchors="4 8"/>
  <node xml:id="new-n_4_8"><link targets="new-r_4_8"/></node>
  <a xml:id="new-n_4_8.a1" label="place" ref="new-n_4_8" as="new"/>
</graph>
