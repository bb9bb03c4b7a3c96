<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="bird" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="names"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="names-r_23_29" anchors="23 29"/>
  <node xml:id="names-n_23_29"><link targets="names-r_23_29"/></node>
  <a xml:id="names-n_23_29.a1" label="bird" ref="names-n_23_29" as="names"/>
</graph>
