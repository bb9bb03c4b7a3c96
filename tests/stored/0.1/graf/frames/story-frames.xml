<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="sentence" occurs="1"/>
      <labelUsage label="Agent" occurs="1"/>
      <labelUsage label="Theme" occurs="1"/>
      <labelUsage label="Target" occurs="1"/>
      <labelUsage label="set" occurs="1"/>
      <labelUsage label="Thing" occurs="1"/>
      <labelUsage label="Time" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="f0"/>
  <a xml:id="f0.a1" label="sentence" ref="f0" as="demo"/>
  <node xml:id="f1"/>
  <a xml:id="f1.a1" label="Agent" ref="f1" as="demo"/>
  <node xml:id="f2"/>
  <a xml:id="f2.a1" label="Theme" ref="f2" as="demo"/>
  <node xml:id="f3"/>
  <a xml:id="f3.a1" label="Target" ref="f3" as="demo"/>
  <node xml:id="f4"/>
  <a xml:id="f4.a1" label="set" ref="f4" as="demo"/>
  <node xml:id="f6"/>
  <a xml:id="f6.a1" label="Thing" ref="f6" as="demo"/>
  <node xml:id="f5"/>
  <a xml:id="f5.a1" label="Time" ref="f5" as="demo"/>
  <edge xml:id="f0.e1" from="f0" to="f1"/>
  <edge xml:id="f0.e3" from="f0" to="t1"/>
  <edge xml:id="f0.e2" from="f0" to="f2"/>
  <edge xml:id="f0.e4" from="f0" to="t4"/>
  <edge xml:id="f0.e5" from="f0" to="t5"/>
  <edge xml:id="f1.e1" from="f1" to="t0"/>
  <edge xml:id="f2.e1" from="f2" to="t2"/>
  <edge xml:id="f2.e2" from="f2" to="t3"/>
  <edge xml:id="f3.e1" from="f3" to="t1"/>
  <edge xml:id="f4.e2" from="f4" to="f5"/>
  <edge xml:id="f4.e1" from="f4" to="f6"/>
  <edge xml:id="f6.e1" from="f6" to="t2"/>
  <edge xml:id="f5.e1" from="f5" to="t4"/>
  <edge xml:id="f5.e2" from="f5" to="t5"/>
</graph>
