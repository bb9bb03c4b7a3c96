<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
      <labelUsage label="n" occurs="62"/>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <node xml:id="e00"/>
  <a xml:id="e00.a1" label="n" ref="e00" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e01"/>
  <a xml:id="e01.a1" label="n" ref="e01" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e02"/>
  <a xml:id="e02.a1" label="n" ref="e02" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e03"/>
  <a xml:id="e03.a1" label="n" ref="e03" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e04"/>
  <a xml:id="e04.a1" label="n" ref="e04" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e05"/>
  <a xml:id="e05.a1" label="n" ref="e05" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e06"/>
  <a xml:id="e06.a1" label="n" ref="e06" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e07"/>
  <a xml:id="e07.a1" label="n" ref="e07" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e08"/>
  <a xml:id="e08.a1" label="n" ref="e08" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e09"/>
  <a xml:id="e09.a1" label="n" ref="e09" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e10"/>
  <a xml:id="e10.a1" label="n" ref="e10" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e11"/>
  <a xml:id="e11.a1" label="n" ref="e11" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e12"/>
  <a xml:id="e12.a1" label="n" ref="e12" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e13"/>
  <a xml:id="e13.a1" label="n" ref="e13" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e14"/>
  <a xml:id="e14.a1" label="n" ref="e14" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e15"/>
  <a xml:id="e15.a1" label="n" ref="e15" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e16"/>
  <a xml:id="e16.a1" label="n" ref="e16" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e17"/>
  <a xml:id="e17.a1" label="n" ref="e17" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e18"/>
  <a xml:id="e18.a1" label="n" ref="e18" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e19"/>
  <a xml:id="e19.a1" label="n" ref="e19" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e20"/>
  <a xml:id="e20.a1" label="n" ref="e20" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e21"/>
  <a xml:id="e21.a1" label="n" ref="e21" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e22"/>
  <a xml:id="e22.a1" label="n" ref="e22" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e23"/>
  <a xml:id="e23.a1" label="n" ref="e23" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e24"/>
  <a xml:id="e24.a1" label="n" ref="e24" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e25"/>
  <a xml:id="e25.a1" label="n" ref="e25" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e26"/>
  <a xml:id="e26.a1" label="n" ref="e26" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e27"/>
  <a xml:id="e27.a1" label="n" ref="e27" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e28"/>
  <a xml:id="e28.a1" label="n" ref="e28" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e29"/>
  <a xml:id="e29.a1" label="n" ref="e29" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e30"/>
  <a xml:id="e30.a1" label="n" ref="e30" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e31"/>
  <a xml:id="e31.a1" label="n" ref="e31" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e32"/>
  <a xml:id="e32.a1" label="n" ref="e32" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e33"/>
  <a xml:id="e33.a1" label="n" ref="e33" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e34"/>
  <a xml:id="e34.a1" label="n" ref="e34" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e35"/>
  <a xml:id="e35.a1" label="n" ref="e35" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e36"/>
  <a xml:id="e36.a1" label="n" ref="e36" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e37"/>
  <a xml:id="e37.a1" label="n" ref="e37" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e38"/>
  <a xml:id="e38.a1" label="n" ref="e38" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e39"/>
  <a xml:id="e39.a1" label="n" ref="e39" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e40"/>
  <a xml:id="e40.a1" label="n" ref="e40" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e41"/>
  <a xml:id="e41.a1" label="n" ref="e41" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e42"/>
  <a xml:id="e42.a1" label="n" ref="e42" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e43"/>
  <a xml:id="e43.a1" label="n" ref="e43" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e44"/>
  <a xml:id="e44.a1" label="n" ref="e44" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e45"/>
  <a xml:id="e45.a1" label="n" ref="e45" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e46"/>
  <a xml:id="e46.a1" label="n" ref="e46" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e47"/>
  <a xml:id="e47.a1" label="n" ref="e47" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e48"/>
  <a xml:id="e48.a1" label="n" ref="e48" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e49"/>
  <a xml:id="e49.a1" label="n" ref="e49" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e50"/>
  <a xml:id="e50.a1" label="n" ref="e50" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e51"/>
  <a xml:id="e51.a1" label="n" ref="e51" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e52"/>
  <a xml:id="e52.a1" label="n" ref="e52" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e53"/>
  <a xml:id="e53.a1" label="n" ref="e53" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e54"/>
  <a xml:id="e54.a1" label="n" ref="e54" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e55"/>
  <a xml:id="e55.a1" label="n" ref="e55" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e56"/>
  <a xml:id="e56.a1" label="n" ref="e56" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e57"/>
  <a xml:id="e57.a1" label="n" ref="e57" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e58"/>
  <a xml:id="e58.a1" label="n" ref="e58" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e59"/>
  <a xml:id="e59.a1" label="n" ref="e59" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
  <node xml:id="e60"/>
  <a xml:id="e60.a1" label="n" ref="e60" as="demo">
    <fs>
      <f name="cat" value="n"/>
    </fs>
  </a>
  <node xml:id="e61"/>
  <a xml:id="e61.a1" label="n" ref="e61" as="demo">
    <fs>
      <f name="cat" value="x"/>
    </fs>
  </a>
</graph>
