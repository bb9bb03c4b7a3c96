<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.3">
  <metadata>
    <annotations>
      <text-annotation/>
      <token-annotation/>
      <sentence-annotation/>
      <paragraph-annotation/>
      <table-annotation/>
      <gap-annotation/>
      <entity-annotation/>
      <syntax-annotation/>
      <style-annotation/>
      <correction-annotation/>
      <pos-annotation set="tags"/>
      <lemma-annotation set="lemmas"/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <s>
      <t>one</t>
      <w xml:id="d.s.1.w.1">
        <t>two</t>
      </w>
    </s>
    <s>
      <t>a b</t>
      <w>
        <t offset="1">a</t>
      </w>
      <w>
        <t offset="2">b</t>
      </w>
    </s>
    <s xml:id="d.s.3">
      <w xml:id="d.s.3.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.3.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.3.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.3.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.3.w.5">
        <t>today</t>
      </w>
      <entities>
        <entity>
          <wref id="d.s.3.w.1"/>
          <wref id="d.s.3.w.9"/>
        </entity>
      </entities>
    </s>
    <s>
      <p>
        <t>a</t>
      </p>
      <hd/>
    </s>
    <table>
      <t>a</t>
    </table>
    <p>
      <t>a</t>
      <stanza n="1">
        <t>b</t>
      </stanza>
    </p>
    <p mood="x" confidence="high">
      <t>a</t>
    </p>
    <p xml:id="d.p.1">
      <t>a</t>
    </p>
    <p xml:id="d.p.1">
      <t>b</t>
    </p>
    <p xml:id="d">
      <t>a</t>
    </p>
    <gap>
      <w>
        <t>a</t>
      </w>
    </gap>
    <w>
      <t>a</t>
      <pos class="N">
        <t>b</t>
      </pos>
    </w>
    <p>
      <t>a</t>
      <t set="leag-elements" class="b">b</t>
    </p>
    <p>
      <t>a</t>
      <t-style>b</t-style>
    </p>
    <p>
      <t>a<correction class="x"/></t>
    </p>
    <s>
      <t>a b</t>
      <t>c<br/></t>
      <w>
        <t>a</t>
      </w>
      <w>
        <t>b</t>
      </w>
    </s>
    <w>
      <t>a</t>
      <sense class="x" set="y"/>
    </w>
    <s xml:id="d.s.17">
      <w xml:id="d.s.17.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.17.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.17.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.17.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.17.w.5">
        <t>today</t>
      </w>
      <syntax/>
      <entities/>
    </s>
  </text>
</FoLiA>
