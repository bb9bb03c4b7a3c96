<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="row" occurs="2"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="w0"/>
  <a xml:id="w0.a1" label="row" ref="w0" as="demo"/>
  <node xml:id="w1"/>
  <a xml:id="w1.a1" label="row" ref="w1" as="demo"/>
  <edge xml:id="w0.e1" from="w0" to="t0"/>
  <edge xml:id="w0.e2" from="w0" to="t1"/>
  <edge xml:id="w0.e3" from="w0" to="t2"/>
  <edge xml:id="w0.e4" from="w0" to="t3"/>
  <edge xml:id="w0.e5" from="w0" to="t4"/>
  <edge xml:id="w0.e6" from="w0" to="t5"/>
  <edge xml:id="w0.e7" from="w0" to="t6"/>
  <edge xml:id="w0.e8" from="w0" to="t7"/>
  <edge xml:id="w0.e9" from="w0" to="t8"/>
  <edge xml:id="w0.e10" from="w0" to="t9"/>
  <edge xml:id="w0.e11" from="w0" to="t10"/>
  <edge xml:id="w0.e12" from="w0" to="t11"/>
  <edge xml:id="w0.e13" from="w0" to="t12"/>
  <edge xml:id="w0.e14" from="w0" to="t13"/>
  <edge xml:id="w0.e15" from="w0" to="t14"/>
  <edge xml:id="w0.e16" from="w0" to="t15"/>
  <edge xml:id="w0.e17" from="w0" to="t16"/>
  <edge xml:id="w0.e18" from="w0" to="t17"/>
  <edge xml:id="w0.e19" from="w0" to="t18"/>
  <edge xml:id="w0.e20" from="w0" to="t19"/>
  <edge xml:id="w1.e1" from="w1" to="t19"/>
</graph>
