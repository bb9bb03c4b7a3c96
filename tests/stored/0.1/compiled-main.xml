<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="Talk" occurs="1"/>
      <labelUsage label="Turn" occurs="2"/>
      <labelUsage label="w" occurs="3"/>
      <labelUsage label="pause" occurs="1"/>
      <labelUsage label="Att" occurs="1"/>
      <labelUsage label="gloss" occurs="1"/>
      <labelUsage label="root" occurs="1"/>
      <labelUsage label="Note" occurs="1"/>
      <labelUsage label="Quote" occurs="1"/>
      <labelUsage label="subject" occurs="1"/>
      <labelUsage label="quotes" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="main"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="main-r_0_28" anchors="0 28"/>
  <region xml:id="main-r_0_16" anchors="0 16"/>
  <region xml:id="main-r_0_5" anchors="0 5"/>
  <region xml:id="main-r_6_10" anchors="6 10"/>
  <region xml:id="main-r_10_10" anchors="10 10"/>
  <region xml:id="main-r_11_16" anchors="11 16"/>
  <region xml:id="main-r_17_28" anchors="17 28"/>
  <region xml:id="main-r_28_28" anchors="28 28"/>
  <node xml:id="main-n_0_28"><link targets="main-r_0_28"/></node>
  <a xml:id="main-n_0_28.a1" label="Talk" ref="main-n_0_28" as="main">
    <fs>
      <f name="place" value="the quay"/>
    </fs>
  </a>
  <node xml:id="main-n_0_16"><link targets="main-r_0_16"/></node>
  <a xml:id="main-n_0_16.a1" label="Turn" ref="main-n_0_16" as="main">
    <fs>
      <f name="start" value="0"/>
      <f name="end" value="0:00:02.500"/>
    </fs>
  </a>
  <node xml:id="main-n_0_5"><link targets="main-r_0_5"/></node>
  <a xml:id="main-n_0_5.a1" label="w" ref="main-n_0_5" as="main">
    <fs>
      <f name="gloss" value="boat"/>
    </fs>
  </a>
  <node xml:id="main-n_6_10"><link targets="main-r_6_10"/></node>
  <a xml:id="main-n_6_10.a1" label="w" ref="main-n_6_10" as="main">
    <fs>
      <f name="gloss" value=""/>
    </fs>
  </a>
  <node xml:id="main-n_10_10"><link targets="main-r_10_10"/></node>
  <a xml:id="main-n_10_10.a1" label="pause" ref="main-n_10_10" as="main"/>
  <node xml:id="main-n_11_16"><link targets="main-r_11_16"/></node>
  <a xml:id="main-n_11_16.a1" label="w" ref="main-n_11_16" as="main">
    <fs>
      <f name="gloss" value="come.PST"/>
    </fs>
  </a>
  <node xml:id="main-n_11_16.2"/>
  <a xml:id="main-n_11_16.2.a1" label="Att" ref="main-n_11_16.2" as="main">
    <fs>
      <f name="annotation_value" value="come.PST"/>
    </fs>
  </a>
  <node xml:id="main-n_11_16.3"/>
  <a xml:id="main-n_11_16.3.a1" label="gloss" ref="main-n_11_16.3" as="main">
    <fs>
      <f name="annotation_value" value="come.PST"/>
    </fs>
  </a>
  <node xml:id="main-n_11_16.4"/>
  <a xml:id="main-n_11_16.4.a1" label="root" ref="main-n_11_16.4" as="main">
    <fs>
      <f name="annotation_value" value="come"/>
    </fs>
  </a>
  <node xml:id="main-n_17_28"><link targets="main-r_17_28"/></node>
  <a xml:id="main-n_17_28.a1" label="Turn" ref="main-n_17_28" as="main"/>
  <node xml:id="main-n_28_28"><link targets="main-r_28_28"/></node>
  <a xml:id="main-n_28_28.a1" label="Note" ref="main-n_28_28" as="main">
    <fs>
      <f name="annotation_value" value="see "/>
    </fs>
  </a>
  <node xml:id="main-n_28_28.2"/>
  <a xml:id="main-n_28_28.2.a1" label="Quote" ref="main-n_28_28.2" as="main"/>
  <edge xml:id="main-n_0_28.e1" from="main-n_0_28" to="main-n_0_16"/>
  <edge xml:id="main-n_0_28.e2" from="main-n_0_28" to="main-n_17_28"/>
  <edge xml:id="main-n_0_16.e1" from="main-n_0_16" to="main-n_0_5"/>
  <edge xml:id="main-n_0_16.e2" from="main-n_0_16" to="main-n_6_10"/>
  <edge xml:id="main-n_0_16.e3" from="main-n_0_16" to="main-n_10_10"/>
  <edge xml:id="main-n_0_16.e4" from="main-n_0_16" to="main-n_11_16"/>
  <edge xml:id="main-n_11_16.e1" from="main-n_11_16" to="main-n_11_16.2"/>
  <edge xml:id="main-n_11_16.e2" from="main-n_11_16" to="main-n_0_5"/>
  <a xml:id="main-n_11_16.e2.a1" label="subject" ref="main-n_11_16.e2" as="main">
    <fs>
      <f name="sure" value="no"/>
    </fs>
  </a>
  <edge xml:id="main-n_11_16.2.e1" from="main-n_11_16.2" to="main-n_11_16.3"/>
  <edge xml:id="main-n_11_16.3.e1" from="main-n_11_16.3" to="main-n_11_16.4"/>
  <edge xml:id="main-n_17_28.e1" from="main-n_17_28" to="main-n_28_28"/>
  <edge xml:id="main-n_28_28.e1" from="main-n_28_28" to="main-n_28_28.2"/>
  <edge xml:id="main-n_28_28.2.e1" from="main-n_28_28.2" to="main-n_0_5"/>
  <a xml:id="main-n_28_28.2.e1.a1" label="quotes" ref="main-n_28_28.2.e1" as="main"/>
</graph>
