<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.crowd"/>
      <dependsOn f.id="f.m"/>
      <dependsOn f.id="f.aside"/>
      <dependsOn f.id="f.w"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="leag"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="leag"/>
  <a xml:id="leag.hints" label="leag" ref="leag" as="leag">
    <fs>
      <f name="version" value="1"/>
      <f name="node aside a2" value="{&quot;tail&quot;:&quot;\n    \n      &quot;}"/>
      <f name="node aside a4" value="{&quot;span&quot;:[15,15]}"/>
    </fs>
  </a>
</graph>
