<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
      <labelUsage label="back" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.story"/>
      <dependsOn f.id="f.red"/>
      <dependsOn f.id="f.blue"/>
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
      <f name="void top" value="{&quot;kind&quot;:&quot;void&quot;}"/>
      <f name="story-n_0_35" value="{&quot;homes&quot;:[[&quot;document&quot;,&quot;&quot;]]}"/>
      <f name="red-n_0_24.2" value="{&quot;kind&quot;:&quot;attributes&quot;}"/>
      <f name="red-n_0_24.3" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,4]}"/>
      <f name="red-n_0_24.4" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[9,12]}"/>
      <f name="red-n_0_10" value="{&quot;ids&quot;:[&quot;1&quot;,&quot;2&quot;]}"/>
      <f name="void miller" value="{&quot;kind&quot;:&quot;void&quot;,&quot;homes&quot;:[[&quot;red-n_0_10&quot;,&quot;&quot;]]}"/>
      <f name="red-n_15_18.2" value="{&quot;homes&quot;:[[&quot;red-n_15_18&quot;,&quot;&quot;],[&quot;blue-n_15_24&quot;,&quot;&quot;]],&quot;was&quot;:&quot;cb1c45fb&quot;}"/>
      <f name="blue-n_15_24.e3" value="{&quot;target&quot;:&quot;miller&quot;,&quot;was&quot;:&quot;d198d0eb&quot;}"/>
      <f name="blue-n_15_24.2" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,3],&quot;homes&quot;:[[&quot;blue-n_15_24.e3&quot;,&quot;&quot;]],&quot;was&quot;:&quot;dd00eeaa&quot;}"/>
      <f name="blue-n_26_29.e1" value="{&quot;span&quot;:[29,29],&quot;target&quot;:&quot;top&quot;,&quot;was&quot;:&quot;524b23f1&quot;}"/>
      <f name="story-n_35_35.2" value="{&quot;kind&quot;:&quot;quote&quot;,&quot;span&quot;:[8,8],&quot;quoted&quot;:[&quot;1&quot;,&quot;2&quot;]}"/>
      <f name="story-n_35_35.3" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[14,24]}"/>
      <f name="story-n_35_35.4" value="{&quot;ids&quot;:[&quot;a&quot;,&quot;b&quot;]}"/>
      <f name="story-n_35_35.5" value="{&quot;ids&quot;:[&quot;b&quot;,&quot;c&quot;]}"/>
      <f name="main-n_0_0" value="{&quot;homes&quot;:[[&quot;document&quot;,&quot;.2&quot;]]}"/>
      <f name="blue-n_15_24.e1" value="{&quot;kind&quot;:&quot;absent&quot;}"/>
      <f name="story-n_35_35.2.e1" value="{&quot;kind&quot;:&quot;absent&quot;}"/>
    </fs>
  </a>
  <edge xml:id="blue-n_26_29.e1" from="blue-n_26_29" to="leag"/>
  <a xml:id="blue-n_26_29.e1.a1" label="back" ref="blue-n_26_29.e1" as="leag"/>
</graph>
