<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="adjective" occurs="1"/>
      <labelUsage label="w" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 3"/>
  <region xml:id="w-r_4_8" anchors="4 8"/>
  <node xml:id="n1"><link targets="r1"/></node>
  <a xml:id="n1.a1" label="adjective" ref="n1" as="demo">
    <fs>
      <f name="pos" value="A"/>
      <f name="string" value="Dry"/>
    </fs>
  </a>
  <node xml:id="w-n_4_8"><link targets="w-r_4_8"/></node>
  <a xml:id="w-n_4_8.a1" label="w" ref="w-n_4_8" as="demo">
    <fs>
      <f name="string" value="land"/>
      <f name="pos" value="N"/>
    </fs>
  </a>
</graph>
