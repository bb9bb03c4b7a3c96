<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.3">
  <metadata>
    <annotations>
      <text-annotation/>
      <sentence-annotation/>
      <token-annotation/>
      <entity-annotation/>
      <sense-annotation/>
      <metric-annotation/>
      <comment-annotation/>
      <phon-annotation/>
      <relation-annotation/>
      <pos-annotation set="http://example.org/sets/coarse"/>
      <pos-annotation set="fine"/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <s xml:id="d.s.1">
      <relation class="r">
        <xref id="d.s.2" t="Tar boils"/>
      </relation>
      <w xml:id="d.s.1.w.1" annotator="kim" datetime="2020-01-02T03:04:05">
        <t>Nets</t>
        <pos class="N" annotator="kim" datetime="2020-01-02T03:04:05" set="http://example.org/sets/coarse"/>
        <pos class="NNS" set="fine"/>
        <sense class="a"/>
        <sense class="b"/>
      </w>
      <w xml:id="d.s.1.w.2" annotator="kim" datetime="2020-01-02T03:04:05" space="no">
        <t>dry</t>
        <pos class="V" annotator="kim" datetime="2020-01-02T03:04:05" set="http://example.org/sets/coarse"/>
        <metric class="len" value="3"/>
      </w>
      <w xml:id="d.s.1.w.3" annotator="kim" datetime="2020-01-02T03:04:05">
        <t>,</t>
        <pos class="P" set="http://example.org/sets/coarse"/>
        <comment>one two</comment>
      </w>
      <w xml:id="d.s.1.w.4">
        <t>men</t>
        <pos class="N" annotator="lee" set="http://example.org/sets/coarse"/>
        <ph>mɛn</ph>
      </w>
      <entities xml:id="d.s.1.entities.1">
        <entity class="a">
          <wref id="d.s.1.w.1" t="Nets"/>
          <wref id="d.s.1.w.2" t="wet"/>
        </entity>
        <entity class="c">
          <wref id="d.s.1.w.3" t=","/>
        </entity>
        <entity class="b">
          <wref id="d.s.1.w.4"/>
        </entity>
      </entities>
      <entities xml:id="more">
        <entity class="d">
          <wref id="d.s.1.w.4" t="men"/>
          <wref id="d.s.1.w.1" t="Nets"/>
        </entity>
      </entities>
    </s>
    <s xml:id="d.s.2" space="no">
      <w>
        <t>Tar</t>
      </w>
      <w>
        <t>boils</t>
      </w>
    </s>
    <s>
      <t>now</t>
      <relation>
        <xref id="d.s.1.w.1" type="w"/>
        <xref id="d.s.2" type="s"/>
      </relation>
    </s>
  </text>
</FoLiA>
