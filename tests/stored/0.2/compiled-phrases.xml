<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="chunk" occurs="2"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="phrases"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="phrases-r_0_5" anchors="0 5"/>
  <region xml:id="phrases-r_6_14" anchors="6 14"/>
  <node xml:id="phrases-n_0_5"><link targets="phrases-r_0_5"/></node>
  <a xml:id="phrases-n_0_5.a1" label="chunk" ref="phrases-n_0_5" as="phrases">
    <fs>
      <f name="type" value="NP"/>
    </fs>
  </a>
  <node xml:id="phrases-n_6_14"><link targets="phrases-r_6_14"/></node>
  <a xml:id="phrases-n_6_14.a1" label="chunk" ref="phrases-n_6_14" as="phrases">
    <fs>
      <f name="type" value="VP"/>
    </fs>
  </a>
  <edge xml:id="main-n_0_15.e5" from="main-n_0_15" to="phrases-n_0_5"/>
  <edge xml:id="main-n_0_15.e6" from="main-n_0_15" to="phrases-n_6_14"/>
</graph>
