<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.4.2" generator="parser">
  <metadata type="native">
    <annotations>
      <text-annotation/>
      <paragraph-annotation/>
      <sentence-annotation/>
      <quote-annotation/>
      <token-annotation set="tokens"/>
      <hiddentoken-annotation/>
      <pos-annotation set="http://example.org/sets/fine" alias="f"/>
      <pos-annotation set="coarse"/>
      <lemma-annotation set="lemmas"/>
      <morphological-annotation set="parts"/>
      <syntax-annotation set="phrases"/>
      <entity-annotation set="names" groupannotations="yes"/>
      <entity-annotation set="idioms"/>
      <dependency-annotation set="roles"/>
      <coreference-annotation set="chains"/>
      <predicate-annotation set="frames"/>
      <semrole-annotation set="frames"/>
      <relation-annotation set="links"/>
      <metric-annotation set="counts"/>
    </annotations>
    <meta id="language">eng</meta>
  </metadata>
  <text xml:id="d.text">
    <p xml:id="d.p.1">
      <t>Old Tom rowed. "Stop," he said.</t>
      <s xml:id="s1">
        <t offset="0">Old Tom rowed.</t>
        <w xml:id="w1" class="WORD">
          <t offset="0">Old</t>
          <pos class="JJ" head="J" set="f">
            <feat subset="degree" class="plain"/>
          </pos>
          <pos class="A" set="coarse"/>
        </w>
        <w xml:id="w2" class="WORD">
          <t offset="4">Tom</t>
          <lemma class="Tom"/>
          <metric class="length" value="3"/>
        </w>
        <w xml:id="w3" class="WORD" space="no">
          <t offset="8">rowed</t>
          <morphology>
            <morpheme class="complex">
              <t>rowed</t>
              <morpheme xml:id="m1" class="stem">
                <t offset="0">row</t>
                <lemma class="row"/>
              </morpheme>
              <morpheme class="ending">
                <feat subset="tense" class="past"/>
              </morpheme>
            </morpheme>
          </morphology>
        </w>
        <w xml:id="w4" class="PUNCTUATION">
          <t offset="13">.</t>
        </w>
        <entities>
          <entity xml:id="e1" set="names" class="per">
            <lemma class="Old Tom"/>
            <wref id="w1"/>
            <wref id="w2"/>
            <relation class="page" xlink:href="people.html" format="text/html" xlink:type="simple"/>
          </entity>
        </entities>
        <entities set="idioms">
          <entity set="idioms" class="pair">
            <wref id="w1"/>
            <wref id="w3"/>
          </entity>
        </entities>
        <semroles>
          <predicate class="move">
            <semrole class="agent">
              <hd>
                <wref id="w2"/>
              </hd>
            </semrole>
            <wref id="m1"/>
          </predicate>
        </semroles>
        <syntax>
          <su class="S">
            <su class="NP">
              <wref id="w1"/>
              <wref id="w2"/>
            </su>
            <su class="VP">
              <wref id="w3"/>
            </su>
            <wref id="w4"/>
          </su>
        </syntax>
        <dependencies>
          <dependency class="subject">
            <dep>
              <wref id="w1"/>
              <wref id="w2"/>
            </dep>
            <hd>
              <wref id="w3"/>
            </hd>
          </dependency>
          <dependency class="stop">
            <hd>
              <wref id="w3"/>
            </hd>
            <dep>
              <wref id="w4"/>
            </dep>
          </dependency>
        </dependencies>
      </s>
      <s xml:id="s2">
        <quote xml:id="q1">
          <w xml:id="w5" space="no">
            <t>"</t>
          </w>
          <hiddenw xml:id="h1">
            <t>you</t>
          </hiddenw>
          <w xml:id="w6" space="no">
            <t>Stop</t>
          </w>
          <w xml:id="w7">
            <t>,"</t>
          </w>
        </quote>
        <w xml:id="w8">
          <t>he</t>
          <relation class="same">
            <xref id="e1" type="entity" t="Old Tom"/>
          </relation>
        </w>
        <w xml:id="w9">
          <t>said.</t>
        </w>
        <syntax>
          <su class="S">
            <su class="NP">
              <wref id="h1"/>
            </su>
            <wref id="w6"/>
          </su>
        </syntax>
      </s>
      <coreferences>
        <coreferencechain class="same">
          <coreferencelink>
            <wref id="w1"/>
            <wref id="w2"/>
            <hd>
              <wref id="w2"/>
            </hd>
          </coreferencelink>
          <coreferencelink>
            <wref id="w8"/>
          </coreferencelink>
        </coreferencechain>
      </coreferences>
    </p>
  </text>
</FoLiA>
