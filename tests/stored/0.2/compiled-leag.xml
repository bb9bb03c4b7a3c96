<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.main"/>
      <dependsOn f.id="f.phrases"/>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="leag"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="leag"/>
  <a xml:id="leag.hints" label="leag" ref="leag" as="leag">
    <fs>
      <f name="version" value="1"/>
      <f name="main-n_0_5.e1" value="{&quot;target&quot;:&quot;gel&quot;,&quot;was&quot;:&quot;a8e26f7f&quot;}"/>
      <f name="void gel" value="{&quot;kind&quot;:&quot;void&quot;,&quot;span&quot;:[6,6],&quot;homes&quot;:[[&quot;main-n_6_11&quot;,&quot;&quot;]]}"/>
      <f name="main-n_9_9.2" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,3]}"/>
      <f name="main-n_12_14.e1" value="{&quot;target&quot;:&quot;gel&quot;,&quot;was&quot;:&quot;edf85792&quot;}"/>
      <f name="main-n_14_15.e1" value="{&quot;target&quot;:&quot;gel&quot;,&quot;was&quot;:&quot;d32a4557&quot;}"/>
      <f name="void evet" value="{&quot;kind&quot;:&quot;void&quot;,&quot;span&quot;:[16,16],&quot;homes&quot;:[[&quot;main-n_16_20&quot;,&quot;&quot;]]}"/>
      <f name="main-n_21_24.e2" value="{&quot;target&quot;:&quot;evet&quot;,&quot;was&quot;:&quot;af329104&quot;}"/>
      <f name="main-n_24_24.2" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[3,8]}"/>
      <f name="document" value="{&quot;masc&quot;:{&quot;token_file&quot;:&quot;tok&quot;,&quot;files&quot;:[&quot;phrases&quot;,&quot;main&quot;],&quot;tokens&quot;:{&quot;wd&quot;:{&quot;label&quot;:&quot;wd&quot;,&quot;file&quot;:&quot;main&quot;,&quot;msd&quot;:&quot;cat&quot;,&quot;base&quot;:&quot;stem&quot;}}}}"/>
    </fs>
  </a>
</graph>
