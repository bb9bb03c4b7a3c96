<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="leag" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.l"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="leag"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="leag"/>
  <a xml:id="leag.hints" label="leag" ref="leag" as="leag">
    <fs>
      <f name="version" value="1"/>
      <f name="document" value="{&quot;marked&quot;:false,&quot;crlf&quot;:true}"/>
      <f name="header graf" value="{&quot;packed&quot;:{&quot;name&quot;:&quot;graf&quot;,&quot;text&quot;:&quot;\n  &quot;,&quot;attributes&quot;:[[&quot;version&quot;,&quot;1.0&quot;],[&quot;mapping&quot;,&quot;1&quot;],[&quot;byte-order-mark&quot;,&quot;yes&quot;],[&quot;line-ends&quot;,&quot;crlf&quot;]],&quot;members&quot;:[{&quot;at&quot;:0,&quot;name&quot;:&quot;documentHeader&quot;,&quot;attributes&quot;:[[&quot;version&quot;,&quot;1.0&quot;]],&quot;members&quot;:[{&quot;at&quot;:0,&quot;name&quot;:&quot;profileDesc&quot;,&quot;text&quot;:&quot;\n    &quot;,&quot;members&quot;:[{&quot;at&quot;:0,&quot;name&quot;:&quot;primaryData&quot;,&quot;attributes&quot;:[[&quot;f.id&quot;,&quot;f.text&quot;],[&quot;loc&quot;,&quot;story.txt&quot;]]},{&quot;at&quot;:5,&quot;name&quot;:&quot;annotations&quot;,&quot;members&quot;:[{&quot;at&quot;:0,&quot;name&quot;:&quot;annotation&quot;,&quot;text&quot;:&quot;l&quot;,&quot;attributes&quot;:[[&quot;loc&quot;,&quot;story-l.xml&quot;],[&quot;f.id&quot;,&quot;f.l&quot;]]}]}]}]},{&quot;at&quot;:3,&quot;name&quot;:&quot;layer&quot;,&quot;attributes&quot;:[[&quot;name&quot;,&quot;l&quot;],[&quot;depends&quot;,&quot;&quot;],[&quot;spaces&quot;,&quot;demo&quot;],[&quot;nodes&quot;,&quot;n{}&quot;],[&quot;regions&quot;,&quot;r{}&quot;],[&quot;space&quot;,&quot;demo&quot;]]}]},&quot;was&quot;:&quot;83f2a7e8&quot;}"/>
    </fs>
  </a>
</graph>
