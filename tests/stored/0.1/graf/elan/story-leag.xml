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
      <f name="header eaf" value="{&quot;kind&quot;:&quot;header&quot;,&quot;packed&quot;:{&quot;name&quot;:&quot;eaf&quot;,&quot;text&quot;:&quot;Ida\n  speech&quot;,&quot;attributes&quot;:[[&quot;version&quot;,&quot;3.0&quot;]],&quot;members&quot;:[{&quot;at&quot;:0,&quot;name&quot;:&quot;tier&quot;,&quot;to&quot;:3,&quot;attributes&quot;:[[&quot;type&quot;,&quot;speech&quot;],[&quot;participant&quot;,&quot;Ida&quot;]]},{&quot;at&quot;:6,&quot;name&quot;:&quot;type&quot;,&quot;to&quot;:12}]}}"/>
      <f name="header folia" value="{&quot;kind&quot;:&quot;header&quot;,&quot;packed&quot;:{&quot;name&quot;:&quot;folia&quot;,&quot;attributes&quot;:[[&quot;version&quot;,&quot;2.5.1&quot;],[&quot;id&quot;,&quot;talk&quot;]]}}"/>
      <f name="main-n_4_4.2" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[0,2]}"/>
      <f name="main-n_4_4.3" value="{&quot;kind&quot;:&quot;element&quot;,&quot;span&quot;:[3,6]}"/>
    </fs>
  </a>
</graph>
