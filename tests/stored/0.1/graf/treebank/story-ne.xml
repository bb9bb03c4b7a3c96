<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="person" occurs="1"/>
      <labelUsage label="thing" occurs="1"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="ne-n0"/>
  <a xml:id="ne-n0.a1" label="person" ref="ne-n0" as="demo"/>
  <node xml:id="ne-n1"/>
  <a xml:id="ne-n1.a1" label="thing" ref="ne-n1" as="demo"/>
  <edge xml:id="ne-n0.e1" from="ne-n0" to="tok-n0"/>
  <edge xml:id="ne-n1.e3" from="ne-n1" to="tok-n7"/>
  <edge xml:id="ne-n1.e2" from="ne-n1" to="tok-n6"/>
  <edge xml:id="ne-n1.e1" from="ne-n1" to="tok-n5"/>
</graph>
