<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="mark" occurs="4"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="my"/>
  <a xml:id="my.a1" label="mark" ref="my" as="demo"/>
  <node xml:id="mz"/>
  <a xml:id="mz.a1" label="mark" ref="mz" as="demo"/>
  <node xml:id="mx"/>
  <a xml:id="mx.a1" label="mark" ref="mx" as="demo"/>
  <node xml:id="k1"/>
  <a xml:id="k1.a1" label="mark" ref="k1" as="demo"/>
  <edge xml:id="my.e1" from="my" to="t1"/>
  <edge xml:id="my.e2" from="my" to="t10"/>
  <edge xml:id="my.e3" from="my" to="t2"/>
  <edge xml:id="mx.e1" from="mx" to="t11"/>
  <edge xml:id="mx.e2" from="mx" to="t2"/>
  <edge xml:id="k1.e2" from="k1" to="t10"/>
  <edge xml:id="k1.e1" from="k1" to="t9"/>
</graph>
