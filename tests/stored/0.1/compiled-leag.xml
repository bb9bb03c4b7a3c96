<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
      <dependsOn f.id="f.ne"/>
      <dependsOn f.id="f.syntax"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="leag"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="leag"/>
  <a xml:id="leag.hints" label="leag" ref="leag" as="leag">
    <fs>
      <f name="version" value="1"/>
      <f name="main-n_0_5" value="{&quot;ids&quot;:[&quot;1&quot;,&quot;2&quot;]}"/>
      <f name="void boat" value="{&quot;kind&quot;:&quot;void&quot;,&quot;homes&quot;:[[&quot;main-n_0_5&quot;,&quot;&quot;]]}"/>
      <f name="main-n_6_10" value="{&quot;homes&quot;:[[&quot;main-n_0_16&quot;,&quot;&quot;],[&quot;ne-n_6_10&quot;,&quot;&quot;]],&quot;was&quot;:&quot;4b1efbc2&quot;}"/>
      <f name="main-n_11_16.2" value="{&quot;kind&quot;:&quot;attributes&quot;}"/>
      <f name="main-n_11_16.3" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,8]}"/>
      <f name="main-n_11_16.4" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,4]}"/>
      <f name="main-n_11_16.e2" value="{&quot;target&quot;:&quot;boat&quot;,&quot;was&quot;:&quot;d337b5c2&quot;}"/>
      <f name="main-n_28_28.2" value="{&quot;kind&quot;:&quot;quote&quot;,&quot;quoted&quot;:[&quot;1&quot;,&quot;2&quot;]}"/>
      <f name="ne-n_6_10.e1" value="{&quot;kind&quot;:&quot;absent&quot;}"/>
      <f name="main-n_28_28.2.e1" value="{&quot;kind&quot;:&quot;absent&quot;}"/>
    </fs>
  </a>
</graph>
