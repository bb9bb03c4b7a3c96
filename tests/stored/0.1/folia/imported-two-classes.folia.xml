<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.3">
  <metadata>
    <annotations>
      <text-annotation/>
      <paragraph-annotation/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <p>
      <t class="OCR">Sa1t</t>
      <t class="current">Salt</t>
    </p>
    <p>
      <t class="OCR">R0pe</t>
      <t class="current">Rope</t>
    </p>
    <p>
      <t class="OCR">Tar</t>
    </p>
    <p>
      <t class="OCR">0ar</t>
    </p>
  </text>
</FoLiA>
