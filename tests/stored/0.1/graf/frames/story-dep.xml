<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="remark" occurs="2"/>
      <labelUsage label="subj" occurs="1"/>
      <labelUsage label="obj" occurs="1"/>
      <labelUsage label="about" occurs="2"/>
      <labelUsage label="sense" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="d5"/>
  <a xml:id="d5.a1" label="remark" ref="d5" as="demo"/>
  <node xml:id="d8"/>
  <a xml:id="d8.a1" label="remark" ref="d8" as="demo"/>
  <edge xml:id="t1.e2" from="t1" to="t0"/>
  <a xml:id="t1.e2.a1" label="subj" ref="t1.e2" as="demo">
    <fs>
      <f name="annotation_value" value="who"/>
    </fs>
  </a>
  <edge xml:id="t1.e1" from="t1" to="t3"/>
  <a xml:id="t1.e1.a1" label="obj" ref="t1.e1" as="demo"/>
  <edge xml:id="d5.e1" from="d5" to="t3"/>
  <a xml:id="d5.e1.a1" label="about" ref="d5.e1" as="demo"/>
  <edge xml:id="d5.e2" from="d5" to="t5"/>
  <a xml:id="d5.e2.a1" label="about" ref="d5.e2" as="demo"/>
  <a xml:id="t0.a2" label="sense" ref="t0" as="demo">
    <fs>
      <f name="agr">
        <fs type="phi">
          <f name="n" value="pl"/>
        </fs>
      </f>
      <f name="case">
        <symbol value="nom"/>
      </f>
    </fs>
  </a>
</graph>
