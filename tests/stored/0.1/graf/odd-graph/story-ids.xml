<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="note" occurs="2"/>
      <labelUsage label="Note" occurs="1"/>
      <labelUsage label="notes" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.odd"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="q1" anchors="10 11"/>
  <node xml:id="x-d"/>
  <a xml:id="x-d.a1" label="note" ref="x-d" as="demo"/>
  <node xml:id="x-b"/>
  <a xml:id="x-b.a1" label="Note" ref="x-b" as="demo"/>
  <node xml:id="x-a"/>
  <a xml:id="x-a.a1" label="note" ref="x-a" as="demo">
    <fs>
      <f name="@k" value="1"/>
    </fs>
  </a>
  <node xml:id="x-7"><link targets="q1"/></node>
  <a xml:id="x-7.a1" label="notes" ref="x-7" as="demo"/>
  <edge xml:id="x-d.e1" from="x-d" to="n4"/>
</graph>
