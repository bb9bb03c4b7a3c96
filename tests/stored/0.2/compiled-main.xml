<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="tx@Ana" occurs="1"/>
      <labelUsage label="mb" occurs="3"/>
      <labelUsage label="tx@Ben" occurs="2"/>
      <labelUsage label="note" occurs="1"/>
      <labelUsage label="reading" occurs="1"/>
      <labelUsage label="wd" occurs="1"/>
      <labelUsage label="dep" occurs="4"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_0_15" anchors="0 15"/>
  <region xml:id="main-r_6_9" anchors="6 9"/>
  <region xml:id="main-r_9_9" anchors="9 9"/>
  <region xml:id="main-r_16_24" anchors="16 24"/>
  <region xml:id="main-r_24_24" anchors="24 24"/>
  <region xml:id="main-r_25_38" anchors="25 38"/>
  <region xml:id="main-r_30_30" anchors="30 30"/>
  <node xml:id="main-n_0_15"><link targets="main-r_0_15"/></node>
  <a xml:id="main-n_0_15.a1" label="tx@Ana" ref="main-n_0_15" as="main">
    <fs>
      <f name="type" value="question"/>
      <f name="start" value="0"/>
      <f name="end" value="0:00:02.500"/>
      <f name="ft" value="Has the boat come?"/>
    </fs>
  </a>
  <node xml:id="main-n_6_9"><link targets="main-r_6_9"/></node>
  <a xml:id="main-n_6_9.a1" label="mb" ref="main-n_6_9" as="main">
    <fs>
      <f name="ge" value="come"/>
    </fs>
  </a>
  <node xml:id="main-n_9_9"><link targets="main-r_9_9"/></node>
  <a xml:id="main-n_9_9.a1" label="mb" ref="main-n_9_9" as="main">
    <fs>
      <f name="annotation_value" value="-DI"/>
    </fs>
  </a>
  <node xml:id="main-n_9_9.2"/>
  <a xml:id="main-n_9_9.2.a1" label="mb" ref="main-n_9_9.2" as="main">
    <fs>
      <f name="ge" value="PST"/>
      <f name="annotation_value" value="-DI"/>
    </fs>
  </a>
  <node xml:id="main-n_16_24"><link targets="main-r_16_24"/></node>
  <a xml:id="main-n_16_24.a1" label="tx@Ben" ref="main-n_16_24" as="main">
    <fs>
      <f name="type" value="answer"/>
      <f name="start" value="2600"/>
      <f name="end" value="4100"/>
    </fs>
  </a>
  <node xml:id="main-n_24_24"><link targets="main-r_24_24"/></node>
  <a xml:id="main-n_24_24.a1" label="note" ref="main-n_24_24" as="main">
    <fs>
      <f name="annotation_value" value="or düğün?"/>
    </fs>
  </a>
  <node xml:id="main-n_24_24.2"/>
  <a xml:id="main-n_24_24.2.a1" label="reading" ref="main-n_24_24.2" as="main">
    <fs>
      <f name="annotation_value" value="düğün"/>
    </fs>
  </a>
  <node xml:id="main-n_25_38"><link targets="main-r_25_38"/></node>
  <a xml:id="main-n_25_38.a1" label="tx@Ben" ref="main-n_25_38" as="main">
    <fs>
      <f name="type" value="answer"/>
      <f name="start" value="4200"/>
      <f name="end" value="5000"/>
    </fs>
  </a>
  <node xml:id="main-n_30_30"><link targets="main-r_30_30"/></node>
  <a xml:id="main-n_30_30.a1" label="wd" ref="main-n_30_30" as="main">
    <fs>
      <f name="annotation_value" value="a cough"/>
    </fs>
  </a>
  <edge xml:id="main-n_0_15.e1" from="main-n_0_15" to="main-n_0_5"/>
  <edge xml:id="main-n_0_15.e2" from="main-n_0_15" to="main-n_6_11"/>
  <edge xml:id="main-n_0_15.e3" from="main-n_0_15" to="main-n_12_14"/>
  <edge xml:id="main-n_0_15.e4" from="main-n_0_15" to="main-n_14_15"/>
  <edge xml:id="main-n_0_5.e1" from="main-n_0_5" to="main-n_6_11"/>
  <a xml:id="main-n_0_5.e1.a1" label="dep" ref="main-n_0_5.e1" as="main">
    <fs>
      <f name="rel" value="nsubj"/>
    </fs>
  </a>
  <edge xml:id="main-n_6_11.e1" from="main-n_6_11" to="main-n_6_9"/>
  <edge xml:id="main-n_6_11.e2" from="main-n_6_11" to="main-n_9_9"/>
  <edge xml:id="main-n_9_9.e1" from="main-n_9_9" to="main-n_9_9.2"/>
  <edge xml:id="main-n_12_14.e1" from="main-n_12_14" to="main-n_6_11"/>
  <a xml:id="main-n_12_14.e1.a1" label="dep" ref="main-n_12_14.e1" as="main">
    <fs>
      <f name="rel" value="aux"/>
    </fs>
  </a>
  <edge xml:id="main-n_14_15.e1" from="main-n_14_15" to="main-n_6_11"/>
  <a xml:id="main-n_14_15.e1.a1" label="dep" ref="main-n_14_15.e1" as="main">
    <fs>
      <f name="rel" value="punct"/>
    </fs>
  </a>
  <edge xml:id="main-n_16_24.e1" from="main-n_16_24" to="main-n_16_20"/>
  <edge xml:id="main-n_16_24.e2" from="main-n_16_24" to="main-n_21_24"/>
  <edge xml:id="main-n_21_24.e2" from="main-n_21_24" to="main-n_16_20"/>
  <a xml:id="main-n_21_24.e2.a1" label="dep" ref="main-n_21_24.e2" as="main"/>
  <edge xml:id="main-n_21_24.e1" from="main-n_21_24" to="main-n_24_24"/>
  <edge xml:id="main-n_24_24.e1" from="main-n_24_24" to="main-n_24_24.2"/>
  <edge xml:id="main-n_25_38.e1" from="main-n_25_38" to="main-n_25_30"/>
  <edge xml:id="main-n_25_38.e2" from="main-n_25_38" to="main-n_30_30"/>
  <edge xml:id="main-n_25_38.e3" from="main-n_25_38" to="main-n_37_38"/>
</graph>
