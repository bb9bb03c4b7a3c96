<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.4.0">
  <metadata>
    <annotations>
      <text-annotation/>
      <paragraph-annotation/>
      <string-annotation/>
      <sentence-annotation/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <p>
      <t>High  water at six</t>
      <str>
        <t offset="6">water</t>
      </str>
      <s>
        <t>High  water at six</t>
      </s>
    </p>
    <p>
      <t xml:space="default">Low tide</t>
    </p>
  </text>
</FoLiA>
