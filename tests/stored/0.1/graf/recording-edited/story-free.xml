<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="free" occurs="1"/>
      <labelUsage label="hi" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.utt"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="f1"/>
  <a xml:id="f1.a1" label="free" ref="f1" as="demo">
    <fs>
      <f name="annotation_value" value="night fell"/>
    </fs>
  </a>
  <node xml:id="free-n_11_11"/>
  <a xml:id="free-n_11_11.a1" label="hi" ref="free-n_11_11" as="demo">
    <fs>
      <f name="annotation_value" value="night"/>
    </fs>
  </a>
  <edge xml:id="u10.e4" from="u10" to="f1"/>
  <edge xml:id="f1.e1" from="f1" to="free-n_11_11"/>
</graph>
