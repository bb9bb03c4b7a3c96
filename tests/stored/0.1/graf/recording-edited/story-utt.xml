<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="utt" occurs="4"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r10" anchors="0.00 2.25"/>
  <region xml:id="r9" anchors="2.50 4.00"/>
  <region xml:id="r11" anchors="2.50 3.00"/>
  <region xml:id="r12" anchors="5.00 6.00"/>
  <node xml:id="u10"><link targets="r10"/></node>
  <a xml:id="u10.a1" label="utt" ref="u10" as="demo">
    <fs>
      <f name="annotation_value" value="it got dark"/>
    </fs>
  </a>
  <node xml:id="u9"><link targets="r9"/></node>
  <a xml:id="u9.a1" label="utt" ref="u9" as="demo">
    <fs>
      <f name="annotation_value" value="we rowed back"/>
    </fs>
  </a>
  <node xml:id="u11"><link targets="r11"/></node>
  <a xml:id="u11.a1" label="utt" ref="u11" as="demo">
    <fs>
      <f name="annotation_value" value="yes"/>
    </fs>
  </a>
  <node xml:id="u12"><link targets="r12"/></node>
  <a xml:id="u12.a1" label="utt" ref="u12" as="demo"/>
</graph>
