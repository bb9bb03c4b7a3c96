<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="w" occurs="6"/>
      <labelUsage label="lost" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.seg"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="t1"><link targets="s0 s1"/></node>
  <a xml:id="t1.a1" label="w" ref="t1" as="demo">
    <fs>
      <f name="form" value="ice cap"/>
      <f name="pos" value="N"/>
    </fs>
  </a>
  <node xml:id="t2"><link targets="s2"/></node>
  <a xml:id="t2.a1" label="w" ref="t2" as="demo">
    <fs>
      <f name="form" value="melts"/>
      <f name="pos" value="V"/>
    </fs>
  </a>
  <node xml:id="t9"><link targets="s3"/></node>
  <a xml:id="t9.a1" label="w" ref="t9" as="demo">
    <fs>
      <f name="form" value="in"/>
    </fs>
  </a>
  <node xml:id="t10"><link targets="s4"/></node>
  <a xml:id="t10.a1" label="w" ref="t10" as="demo">
    <fs>
      <f name="pos" value="N"/>
      <f name="form" value="May"/>
    </fs>
  </a>
  <node xml:id="t11"><link targets="s5"/></node>
  <a xml:id="t11.a1" label="w" ref="t11" as="demo">
    <fs>
      <f name="form" value="and"/>
    </fs>
  </a>
  <node xml:id="last"><link targets="s6"/></node>
  <a xml:id="last.a1" label="w" ref="last" as="demo"/>
  <node xml:id="t13"><link targets="s77"/></node>
  <a xml:id="t13.a1" label="lost" ref="t13" as="demo"/>
</graph>
