<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="tok" occurs="12"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.seg"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="tok-n0"><link targets="seg-r0"/></node>
  <a xml:id="tok-n0.a1" label="tok" ref="tok-n0" as="demo">
    <fs>
      <f name="string" value="Nora"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n1"><link targets="seg-r1"/></node>
  <a xml:id="tok-n1.a1" label="tok" ref="tok-n1" as="demo">
    <fs>
      <f name="string" value="asked"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n2"><link targets="seg-r2"/></node>
  <a xml:id="tok-n2.a1" label="tok" ref="tok-n2" as="demo">
    <fs>
      <f name="string" value="Bo"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n3"><link targets="seg-r3"/></node>
  <a xml:id="tok-n3.a1" label="tok" ref="tok-n3" as="demo">
    <fs>
      <f name="string" value="to"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n4"><link targets="seg-r4"/></node>
  <a xml:id="tok-n4.a1" label="tok" ref="tok-n4" as="demo">
    <fs>
      <f name="string" value="mend"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n5"><link targets="seg-r5"/></node>
  <a xml:id="tok-n5.a1" label="tok" ref="tok-n5" as="demo">
    <fs>
      <f name="string" value="the"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n6"><link targets="seg-r6"/></node>
  <a xml:id="tok-n6.a1" label="tok" ref="tok-n6" as="demo">
    <fs>
      <f name="string" value="old"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n7"><link targets="seg-r7"/></node>
  <a xml:id="tok-n7.a1" label="tok" ref="tok-n7" as="demo">
    <fs>
      <f name="string" value="nets"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n8"><link targets="seg-r8"/></node>
  <a xml:id="tok-n8.a1" label="tok" ref="tok-n8" as="demo">
    <fs>
      <f name="string" value="."/>
      <f name="msd" value="P"/>
    </fs>
  </a>
  <node xml:id="tok-n9"><link targets="seg-r9"/></node>
  <a xml:id="tok-n9.a1" label="tok" ref="tok-n9" as="demo">
    <fs>
      <f name="string" value="He"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n10"><link targets="seg-r10"/></node>
  <a xml:id="tok-n10.a1" label="tok" ref="tok-n10" as="demo">
    <fs>
      <f name="string" value="did"/>
      <f name="msd" value="W"/>
    </fs>
  </a>
  <node xml:id="tok-n11"><link targets="seg-r11"/></node>
  <a xml:id="tok-n11.a1" label="tok" ref="tok-n11" as="demo">
    <fs>
      <f name="string" value="."/>
      <f name="msd" value="P"/>
    </fs>
  </a>
</graph>
