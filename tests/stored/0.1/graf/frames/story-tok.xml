<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="tok" occurs="6"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="r0" anchors="0 5"/>
  <region xml:id="r1" anchors="6 10"/>
  <region xml:id="r2" anchors="11 14"/>
  <region xml:id="r3" anchors="15 19"/>
  <region xml:id="r4" anchors="20 22"/>
  <region xml:id="r5" anchors="23 27"/>
  <node xml:id="t0"><link targets="r0"/></node>
  <a xml:id="t0.a1" label="tok" ref="t0" as="demo">
    <fs>
      <f name="key" value="t0"/>
    </fs>
  </a>
  <node xml:id="t1"><link targets="r1"/></node>
  <a xml:id="t1.a1" label="tok" ref="t1" as="demo">
    <fs>
      <f name="key" value="t1"/>
    </fs>
  </a>
  <node xml:id="t2"><link targets="r2"/></node>
  <a xml:id="t2.a1" label="tok" ref="t2" as="demo">
    <fs>
      <f name="key" value="t2"/>
    </fs>
  </a>
  <node xml:id="t3"><link targets="r3"/></node>
  <a xml:id="t3.a1" label="tok" ref="t3" as="demo">
    <fs>
      <f name="key" value="t3"/>
    </fs>
  </a>
  <node xml:id="t4"><link targets="r4"/></node>
  <a xml:id="t4.a1" label="tok" ref="t4" as="demo">
    <fs>
      <f name="key" value="t4"/>
    </fs>
  </a>
  <node xml:id="t5"><link targets="r5"/></node>
  <a xml:id="t5.a1" label="tok" ref="t5" as="demo">
    <fs>
      <f name="key" value="t5"/>
    </fs>
  </a>
</graph>
