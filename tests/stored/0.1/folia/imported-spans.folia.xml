<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.3">
  <metadata>
    <annotations>
      <text-annotation/>
      <token-annotation/>
      <sentence-annotation/>
      <entity-annotation/>
      <syntax-annotation/>
      <coreference-annotation/>
      <dependency-annotation/>
      <correction-annotation/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <s xml:id="d.s.1">
      <w xml:id="d.s.1.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.1.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.1.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.1.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.1.w.5">
        <t>today</t>
      </w>
      <entities>
        <entity>
          <wref id="d.s.1.w.2"/>
          <wref id="d.s.1.w.4"/>
        </entity>
      </entities>
    </s>
    <s xml:id="d.s.2">
      <w xml:id="d.s.2.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.2.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.2.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.2.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.2.w.5">
        <t>today</t>
      </w>
      <entities>
        <entity>
          <wref id="d.s.2.w.4"/>
          <wref id="d.s.2.w.2"/>
          <wref id="d.s.2.w.2"/>
        </entity>
      </entities>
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
      <entities/>
      <entities>
        <entity>
          <wref id="d.s.3.w.1"/>
          <wref id="d.s.3.w.2"/>
        </entity>
        <entity>
          <wref id="d.s.3.w.2"/>
          <wref id="d.s.3.w.3"/>
        </entity>
      </entities>
    </s>
    <s xml:id="d.s.4">
      <w xml:id="d.s.4.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.4.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.4.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.4.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.4.w.5">
        <t>today</t>
      </w>
      <entities>
        <entity xml:id="x4">
          <wref id="d.s.4.w.1"/>
        </entity>
        <entity xml:id="d.s.4.entity.1">
          <wref id="d.s.4.w.1"/>
        </entity>
        <entity>
          <wref id="d.s.4.w.2"/>
        </entity>
      </entities>
    </s>
    <s xml:id="d.s.5">
      <w xml:id="d.s.5.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.5.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.5.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.5.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.5.w.5">
        <t>today</t>
      </w>
      <syntax>
        <su>
          <wref id="d.s.5.w.1"/>
          <su>
            <wref id="d.s.5.w.2"/>
            <wref id="d.s.5.w.4"/>
          </su>
          <su>
            <wref id="d.s.5.w.3"/>
          </su>
          <wref id="d.s.5.w.5"/>
        </su>
      </syntax>
    </s>
    <s xml:id="d.s.6">
      <w xml:id="d.s.6.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.6.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.6.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.6.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.6.w.5">
        <t>today</t>
      </w>
      <coreferences>
        <coreferencechain>
          <coreferencelink>
            <wref id="d.s.6.w.3"/>
          </coreferencelink>
          <coreferencelink>
            <hd>
              <wref id="d.s.6.w.1"/>
            </hd>
          </coreferencelink>
        </coreferencechain>
      </coreferences>
    </s>
    <s xml:id="d.s.7">
      <w xml:id="d.s.7.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.7.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.7.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.7.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.7.w.5">
        <t>today</t>
      </w>
      <dependencies>
        <dependency class="a">
          <dep>
            <wref id="d.s.7.w.1"/>
          </dep>
          <hd>
            <wref id="d.s.7.w.2"/>
          </hd>
        </dependency>
        <dependency class="b">
          <hd>
            <wref id="d.s.7.w.2"/>
            <wref id="d.s.7.w.3"/>
          </hd>
          <dep>
            <wref id="d.s.7.w.4"/>
            <wref id="d.s.7.w.5"/>
          </dep>
        </dependency>
        <dependency class="c">
          <hd>
            <wref id="d.s.7.w.2"/>
            <wref id="d.s.7.w.4"/>
          </hd>
          <dep>
            <wref id="d.s.7.w.3"/>
          </dep>
        </dependency>
      </dependencies>
    </s>
    <s xml:id="d.s.8">
      <w xml:id="d.s.8.w.1">
        <t>she</t>
      </w>
      <w xml:id="d.s.8.w.2">
        <t>rang</t>
      </w>
      <w xml:id="d.s.8.w.3">
        <t>him</t>
      </w>
      <w xml:id="d.s.8.w.4">
        <t>up</t>
      </w>
      <w xml:id="d.s.8.w.5">
        <t>today</t>
      </w>
      <entities>
        <correction>
          <new>
            <entity class="a">
              <wref id="d.s.8.w.1"/>
            </entity>
          </new>
          <original>
            <entity class="b">
              <wref id="d.s.8.w.1"/>
            </entity>
          </original>
        </correction>
      </entities>
    </s>
  </text>
</FoLiA>
