<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="tok" occurs="8"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="tok"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_0_5" anchors="0 5"/>
  <region xml:id="main-r_6_11" anchors="6 11"/>
  <region xml:id="main-r_12_14" anchors="12 14"/>
  <region xml:id="main-r_14_15" anchors="14 15"/>
  <region xml:id="main-r_16_20" anchors="16 20"/>
  <region xml:id="main-r_21_24" anchors="21 24"/>
  <region xml:id="main-r_25_30" anchors="25 30"/>
  <region xml:id="main-r_37_38" anchors="37 38"/>
  <node xml:id="main-n_0_5"><link targets="main-r_0_5"/></node>
  <a xml:id="main-n_0_5.a1" label="tok" ref="main-n_0_5" as="tok">
    <fs>
      <f name="msd" value="NOUN"/>
      <f name="base" value="tekne"/>
    </fs>
  </a>
  <node xml:id="main-n_6_11"><link targets="main-r_6_11"/></node>
  <a xml:id="main-n_6_11.a1" label="tok" ref="main-n_6_11" as="tok">
    <fs>
      <f name="msd" value="VERB"/>
      <f name="base" value="gel"/>
      <f name="doubt" value="yes"/>
    </fs>
  </a>
  <node xml:id="main-n_12_14"><link targets="main-r_12_14"/></node>
  <a xml:id="main-n_12_14.a1" label="tok" ref="main-n_12_14" as="tok">
    <fs>
      <f name="msd" value="PART"/>
      <f name="doubt" value="a|b"/>
    </fs>
  </a>
  <node xml:id="main-n_14_15"><link targets="main-r_14_15"/></node>
  <a xml:id="main-n_14_15.a1" label="tok" ref="main-n_14_15" as="tok">
    <fs>
      <f name="msd" value="PUNCT"/>
    </fs>
  </a>
  <node xml:id="main-n_16_20"><link targets="main-r_16_20"/></node>
  <a xml:id="main-n_16_20.a1" label="tok" ref="main-n_16_20" as="tok">
    <fs>
      <f name="msd" value="INTJ"/>
    </fs>
  </a>
  <node xml:id="main-n_21_24"><link targets="main-r_21_24"/></node>
  <a xml:id="main-n_21_24.a1" label="tok" ref="main-n_21_24" as="tok">
    <fs>
      <f name="msd" value="ADV"/>
    </fs>
  </a>
  <node xml:id="main-n_25_30"><link targets="main-r_25_30"/></node>
  <a xml:id="main-n_25_30.a1" label="tok" ref="main-n_25_30" as="tok">
    <fs>
      <f name="msd" value="X"/>
      <f name="base" value=""/>
    </fs>
  </a>
  <node xml:id="main-n_37_38"><link targets="main-r_37_38"/></node>
  <a xml:id="main-n_37_38.a1" label="tok" ref="main-n_37_38" as="tok">
    <fs>
      <f name="msd" value="SYM"/>
    </fs>
  </a>
</graph>
