<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="Clause" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="syntax"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="syntax-r_11_27" anchors="11 27"/>
  <node xml:id="syntax-n_11_27"><link targets="syntax-r_11_27"/></node>
  <a xml:id="syntax-n_11_27.a1" label="Clause" ref="syntax-n_11_27" as="syntax"/>
  <edge xml:id="main-n_0_28.e3" from="main-n_0_28" to="syntax-n_11_27"/>
</graph>
