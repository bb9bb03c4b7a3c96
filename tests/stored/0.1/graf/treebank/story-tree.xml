<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="S" occurs="3"/>
      <labelUsage label="NP" occurs="3"/>
      <labelUsage label="VP" occurs="1"/>
      <labelUsage label="Trace" occurs="2"/>
    </labelsDecl>
    <dependencies>
      <dependsOn f.id="f.tok"/>
    </dependencies>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="tree-n0"/>
  <a xml:id="tree-n0.a1" label="S" ref="tree-n0" as="demo">
    <fs>
      <f name="cat" value="S"/>
    </fs>
  </a>
  <node xml:id="tree-n1"/>
  <a xml:id="tree-n1.a1" label="NP" ref="tree-n1" as="demo">
    <fs>
      <f name="cat" value="NP"/>
    </fs>
  </a>
  <node xml:id="tree-n2"/>
  <a xml:id="tree-n2.a1" label="VP" ref="tree-n2" as="demo">
    <fs>
      <f name="cat" value="VP"/>
    </fs>
  </a>
  <node xml:id="tree-n3"/>
  <a xml:id="tree-n3.a1" label="NP" ref="tree-n3" as="demo">
    <fs>
      <f name="cat" value="NP"/>
    </fs>
  </a>
  <node xml:id="tree-n4"/>
  <a xml:id="tree-n4.a1" label="S" ref="tree-n4" as="demo">
    <fs>
      <f name="cat" value="S"/>
    </fs>
  </a>
  <node xml:id="tree-n9"/>
  <a xml:id="tree-n9.a1" label="Trace" ref="tree-n9" as="demo">
    <fs>
      <f name="cat" value="Trace"/>
    </fs>
  </a>
  <node xml:id="tree-n5"/>
  <a xml:id="tree-n5.a1" label="NP" ref="tree-n5" as="demo">
    <fs>
      <f name="cat" value="NP"/>
    </fs>
  </a>
  <node xml:id="tree-n6"/>
  <a xml:id="tree-n6.a1" label="S" ref="tree-n6" as="demo">
    <fs>
      <f name="cat" value="S"/>
    </fs>
  </a>
  <node xml:id="tree-n10"/>
  <a xml:id="tree-n10.a1" label="Trace" ref="tree-n10" as="demo">
    <fs>
      <f name="cat" value="Trace"/>
    </fs>
  </a>
  <edge xml:id="tree-n0.e1" from="tree-n0" to="tree-n1"/>
  <edge xml:id="tree-n0.e2" from="tree-n0" to="tree-n2"/>
  <edge xml:id="tree-n0.e3" from="tree-n0" to="tok-n8"/>
  <edge xml:id="tree-n1.e1" from="tree-n1" to="tok-n0"/>
  <edge xml:id="tree-n2.e1" from="tree-n2" to="tok-n1"/>
  <edge xml:id="tree-n2.e2" from="tree-n2" to="tree-n3"/>
  <edge xml:id="tree-n2.e3" from="tree-n2" to="tree-n4"/>
  <edge xml:id="tree-n3.e1" from="tree-n3" to="tok-n2"/>
  <edge xml:id="tree-n4.e1" from="tree-n4" to="tree-n9"/>
  <edge xml:id="tree-n4.e2" from="tree-n4" to="tok-n3"/>
  <edge xml:id="tree-n4.e3" from="tree-n4" to="tok-n4"/>
  <edge xml:id="tree-n4.e4" from="tree-n4" to="tree-n5"/>
  <edge xml:id="tree-n9.e1" from="tree-n9" to="tree-n3"/>
  <edge xml:id="tree-n5.e1" from="tree-n5" to="tok-n5"/>
  <edge xml:id="tree-n5.e2" from="tree-n5" to="tok-n6"/>
  <edge xml:id="tree-n5.e3" from="tree-n5" to="tok-n7"/>
  <edge xml:id="tree-n6.e1" from="tree-n6" to="tok-n9"/>
  <edge xml:id="tree-n6.e2" from="tree-n6" to="tree-n10"/>
  <edge xml:id="tree-n6.e3" from="tree-n6" to="tok-n10"/>
  <edge xml:id="tree-n6.e4" from="tree-n6" to="tok-n11"/>
</graph>
