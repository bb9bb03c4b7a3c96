<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="leag"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="leag"/>
  <a xml:id="leag.hints" label="leag" ref="leag" as="leag">
    <fs>
      <f name="version" value="1"/>
      <f name="document" value="{&quot;marked&quot;:true}"/>
    </fs>
  </a>
</graph>
