<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="view" occurs="7"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="v9r" anchors="0 27"/>
  <region xml:id="v7r" anchors="90 99"/>
  <region xml:id="v8r" anchors="20 40"/>
  <region xml:id="v1r" anchors="0 19"/>
  <region xml:id="v4r" anchors="20 27"/>
  <region xml:id="v0r" anchors="0 10"/>
  <region xml:id="v3r" anchors="11 19"/>
  <region xml:id="v5r" anchors="20 27"/>
  <region xml:id="v2r" anchors="6 14"/>
  <region xml:id="v6r" anchors="15 15"/>
  <node xml:id="v1"><link targets="v1r"/></node>
  <a xml:id="v1.a1" label="view" ref="v1" as="demo"/>
  <node xml:id="v4"><link targets="v4r"/></node>
  <a xml:id="v4.a1" label="view" ref="v4" as="demo"/>
  <node xml:id="v0"><link targets="v0r"/></node>
  <a xml:id="v0.a1" label="view" ref="v0" as="demo"/>
  <node xml:id="v3"><link targets="v3r"/></node>
  <a xml:id="v3.a1" label="view" ref="v3" as="demo"/>
  <node xml:id="v5"><link targets="v5r"/></node>
  <a xml:id="v5.a1" label="view" ref="v5" as="demo"/>
  <node xml:id="v2"><link targets="v2r"/></node>
  <a xml:id="v2.a1" label="view" ref="v2" as="demo"/>
  <node xml:id="v6"><link targets="v6r"/></node>
  <a xml:id="v6.a1" label="view" ref="v6" as="demo"/>
  <edge xml:id="v4.e1" from="v4" to="t4"/>
  <edge xml:id="v4.e2" from="v4" to="t5"/>
  <edge xml:id="v0.e1" from="v0" to="t0"/>
  <edge xml:id="v2.e1" from="v2" to="t5"/>
</graph>
