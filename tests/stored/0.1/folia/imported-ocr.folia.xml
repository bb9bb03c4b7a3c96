<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.3">
  <metadata>
    <annotations>
      <text-annotation/>
      <paragraph-annotation/>
      <sentence-annotation/>
      <token-annotation/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <p>
      <t class="gold">The ice held.</t>
      <t class="OCR">Tbe ice he1d.</t>
      <s>
        <t class="gold">The ice held.</t>
        <t class="OCR" offset="0">Tbe ice he1d.</t>
        <w>
          <t class="OCR" offset="0">Tbe</t>
          <t class="gold">The</t>
        </w>
        <w>
          <t class="gold">ice</t>
          <t class="OCR" offset="4">ice</t>
        </w>
        <w>
          <t class="gold">held.</t>
          <t class="OCR">he1d.</t>
          <t>held.</t>
        </w>
      </s>
    </p>
    <p>
      <t class="OCR">N0 more</t>
    </p>
    <p>
      <t class="OCR">Fin</t>
      <t>Fin</t>
    </p>
  </text>
</FoLiA>
