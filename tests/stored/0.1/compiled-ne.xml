<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="name" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="ne"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="ne-r_6_10" anchors="6 10"/>
  <node xml:id="ne-n_6_10"><link targets="ne-r_6_10"/></node>
  <a xml:id="ne-n_6_10.a1" label="name" ref="ne-n_6_10" as="ne"/>
  <edge xml:id="main-n_0_16.e5" from="main-n_0_16" to="ne-n_6_10"/>
  <edge xml:id="ne-n_6_10.e1" from="ne-n_6_10" to="main-n_6_10"/>
</graph>
