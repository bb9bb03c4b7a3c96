<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.1">
  <metadata type="native">
    <annotations>
      <text-annotation/>
      <sentence-annotation/>
      <token-annotation/>
      <pos-annotation set="tags"/>
      <entity-annotation set="names"/>
      <alternative-annotation/>
      <comment-annotation/>
      <correction-annotation set="errors">
        <annotator processor="speller"/>
        <annotator processor="editor"/>
      </correction-annotation>
    </annotations>
    <provenance>
      <processor xml:id="speller" name="speller">
        <meta id="model">small</meta>
        <processor xml:id="list" name="list" type="datasource"/>
      </processor>
      <processor xml:id="editor" name="editor" type="manual"/>
    </provenance>
  </metadata>
  <text xml:id="d.text">
    <s xml:id="d.s.1">
      <t>The ferry leaves at noon</t>
      <w xml:id="d.s.1.w.1">
        <t>The</t>
        <correction class="tag" processor="editor">
          <new>
            <pos class="D"/>
          </new>
          <original auth="no">
            <pos class="N"/>
          </original>
        </correction>
      </w>
      <w xml:id="d.s.1.w.2">
        <correction xml:id="c1" class="typo" processor="editor">
          <comment>a boat</comment>
          <new>
            <t>ferry</t>
          </new>
          <original>
            <correction class="typo" processor="speller">
              <new>
                <t>fairy</t>
              </new>
              <original>
                <t>fery</t>
              </original>
            </correction>
          </original>
        </correction>
      </w>
      <correction class="extra" processor="editor">
        <new/>
        <original>
          <w xml:id="d.s.1.w.3">
            <t>it</t>
          </w>
        </original>
      </correction>
      <w xml:id="d.s.1.w.4">
        <t>leaves</t>
        <pos class="V"/>
        <alt xml:id="a1" exclusive="yes">
          <pos class="N" confidence="0.2"/>
        </alt>
      </w>
      <correction class="split" processor="speller">
        <new>
          <w xml:id="d.s.1.w.5a">
            <t>at</t>
          </w>
          <w xml:id="d.s.1.w.5b">
            <t>noon</t>
          </w>
        </new>
        <original>
          <w xml:id="d.s.1.w.5">
            <t>atnoon</t>
          </w>
        </original>
      </correction>
      <entities>
        <entity class="time">
          <wref id="d.s.1.w.5a" t="at"/>
          <wref id="d.s.1.w.5b" t="noon"/>
        </entity>
        <correction class="tag" processor="editor">
          <new>
            <entity class="ship">
              <wref id="d.s.1.w.2" t="ferry"/>
            </entity>
          </new>
          <original>
            <entity class="per">
              <wref id="d.s.1.w.2" t="ferry"/>
            </entity>
          </original>
        </correction>
      </entities>
      <altlayers>
        <entities>
          <entity class="time">
            <wref id="d.s.1.w.5b" t="noon"/>
          </entity>
        </entities>
      </altlayers>
    </s>
    <s xml:id="d.s.2">
      <correction class="join" processor="speller">
        <current>
          <w xml:id="d.s.2.w.1">
            <t>to</t>
          </w>
          <w xml:id="d.s.2.w.2" space="no">
            <t>day</t>
          </w>
        </current>
        <suggestion confidence="0.8">
          <w xml:id="d.s.2.w.1b">
            <t>today</t>
          </w>
        </suggestion>
        <suggestion merge="d.s.1"/>
      </correction>
      <w xml:id="d.s.2.w.3">
        <t>.</t>
      </w>
    </s>
  </text>
</FoLiA>
