<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="b" occurs="1"/>
      <labelUsage label="f" occurs="1"/>
      <labelUsage label="a" occurs="1"/>
      <labelUsage label="c" occurs="1"/>
      <labelUsage label="e" occurs="1"/>
      <labelUsage label="d" occurs="1"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r1" anchors="0 5"/>
  <region xml:id="r5" anchors="11 13"/>
  <region xml:id="r0" anchors="0 5"/>
  <region xml:id="r2" anchors="6 10"/>
  <region xml:id="r4" anchors="11 11"/>
  <region xml:id="r3" anchors="11 21"/>
  <node xml:id="n10"><link targets="r1"/></node>
  <a xml:id="n10.a1" label="b" ref="n10" as="demo"/>
  <node xml:id="n14"><link targets="r5"/></node>
  <a xml:id="n14.a1" label="f" ref="n14" as="demo"/>
  <node xml:id="n9"><link targets="r0"/></node>
  <a xml:id="n9.a1" label="a" ref="n9" as="demo"/>
  <node xml:id="n11"><link targets="r2"/></node>
  <a xml:id="n11.a1" label="c" ref="n11" as="demo"/>
  <node xml:id="n13"><link targets="r4"/></node>
  <a xml:id="n13.a1" label="e" ref="n13" as="demo"/>
  <node xml:id="n12"><link targets="r3"/></node>
  <a xml:id="n12.a1" label="d" ref="n12" as="demo"/>
</graph>
