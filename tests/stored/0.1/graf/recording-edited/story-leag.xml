<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.gloss"/>
      <dependsOn f.id="f.free"/>
      <dependsOn f.id="f.words"/>
      <dependsOn f.id="f.utt"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="leag"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="leag"/>
  <a xml:id="leag.hints" label="leag" ref="leag" as="leag">
    <fs>
      <f name="version" value="1"/>
      <f name="document" value="{&quot;text&quot;:&quot;it got dark (door)\nwe rowed back\nyes\n&quot;,&quot;was&quot;:&quot;72e2b245&quot;}"/>
      <f name="node free free-n_11_11" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,5]}"/>
      <f name="node utt u9" value="{&quot;span&quot;:[19,32]}"/>
      <f name="node words w8" value="{&quot;span&quot;:[19,21]}"/>
      <f name="node words w9" value="{&quot;span&quot;:[22,27]}"/>
      <f name="node gloss g10" value="{&quot;span&quot;:[27,27]}"/>
      <f name="node gloss g9" value="{&quot;span&quot;:[27,27]}"/>
      <f name="node words w10" value="{&quot;span&quot;:[28,32]}"/>
      <f name="node utt u11" value="{&quot;span&quot;:[33,36]}"/>
      <f name="node words w4" value="{&quot;span&quot;:[36,36]}"/>
      <f name="node utt u12" value="{&quot;span&quot;:[37,37]}"/>
    </fs>
  </a>
</graph>
