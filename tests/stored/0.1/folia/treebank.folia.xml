<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.1.0">
  <metadata type="native">
    <annotations>
      <division-annotation set="leag-tags">
        <annotator processor="leag"/>
      </division-annotation>
      <head-annotation>
        <annotator processor="leag"/>
      </head-annotation>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <paragraph-annotation>
        <annotator processor="leag"/>
      </paragraph-annotation>
      <sentence-annotation>
        <annotator processor="leag"/>
      </sentence-annotation>
      <token-annotation>
        <annotator processor="leag"/>
      </token-annotation>
      <token-annotation set="mine">
        <annotator processor="leag"/>
      </token-annotation>
      <pos-annotation set="leag-tags">
        <annotator processor="leag"/>
      </pos-annotation>
      <lemma-annotation set="leag-tags">
        <annotator processor="leag"/>
      </lemma-annotation>
      <morphological-annotation set="leag-tags">
        <annotator processor="leag"/>
      </morphological-annotation>
      <entity-annotation set="leag-tags">
        <annotator processor="leag"/>
      </entity-annotation>
      <syntax-annotation set="leag-tags">
        <annotator processor="leag"/>
      </syntax-annotation>
      <dependency-annotation set="leag-tags">
        <annotator processor="leag"/>
      </dependency-annotation>
      <relation-annotation set="leag-tags">
        <annotator processor="leag"/>
      </relation-annotation>
      <string-annotation set="leag-elements">
        <annotator processor="leag"/>
      </string-annotation>
      <string-annotation set="leag-comments">
        <annotator processor="leag"/>
      </string-annotation>
      <linebreak-annotation>
        <annotator processor="leag"/>
      </linebreak-annotation>
      <description-annotation>
        <annotator processor="leag"/>
      </description-annotation>
      <style-annotation set="leag-tags">
        <annotator processor="leag"/>
      </style-annotation>
      <gap-annotation set="leag-tags">
        <annotator processor="leag"/>
      </gap-annotation>
      <list-annotation>
        <annotator processor="leag"/>
      </list-annotation>
      <table-annotation>
        <annotator processor="leag"/>
      </table-annotation>
      <quote-annotation>
        <annotator processor="leag"/>
      </quote-annotation>
      <part-annotation>
        <annotator processor="leag"/>
      </part-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <text xml:id="doc.text">
    <div xml:id="doc.div.1" class="story">
      <head xml:id="doc.div.1.head.1">
        <t>Low tide</t>
      </head>
      <p xml:id="doc.div.1.p.1">
        <s xml:id="doc.div.1.p.1.s.1">
          <w xml:id="marit">
            <t>Marit</t>
            <pos class="N">
              <feat subset="case" class="nom"/>
            </pos>
            <lemma class="Marit"/>
          </w>
          <w xml:id="doc.div.1.p.1.s.1.w.1">
            <t>rowed</t>
            <pos class="V"/>
            <lemma class="row"/>
            <feat subset="tense" class="past"/>
            <feat subset="tense" class="plain"/>
            <morphology>
              <morpheme xml:id="doc.div.1.p.1.s.1.w.1.morpheme.1" class="stem">
                <t offset="0">row</t>
              </morpheme>
              <morpheme xml:id="doc.div.1.p.1.s.1.w.1.morpheme.2" class="suffix">
                <t offset="3">ed</t>
              </morpheme>
            </morphology>
          </w>
          <w xml:id="doc.div.1.p.1.s.1.w.2" confidence="0.5" begintime="00:00:01.500" endtime="00:00:02.000" space="no">
            <t>out</t>
            <feat subset="confidence" class="high"/>
          </w>
          <w xml:id="doc.div.1.p.1.s.1.w.3">
            <t>.</t>
          </w>
          <entities>
            <entity xml:id="doc.div.1.p.1.s.1.entity.1" class="per">
              <wref id="marit" t="Marit"/>
            </entity>
          </entities>
          <syntax>
            <su xml:id="doc.div.1.p.1.s.1.su.1" class="S">
              <su xml:id="doc.div.1.p.1.s.1.su.1.su.1" class="NP">
                <wref id="marit" t="Marit"/>
              </su>
              <wref id="doc.div.1.p.1.s.1.w.1" t="rowed"/>
              <wref id="doc.div.1.p.1.s.1.w.2" t="out"/>
            </su>
          </syntax>
          <dependencies>
            <dependency xml:id="doc.div.1.p.1.s.1.dependency.1" class="nsubj">
              <dep>
                <wref id="marit" t="Marit"/>
              </dep>
              <hd>
                <wref id="doc.div.1.p.1.s.1.w.1" t="rowed"/>
              </hd>
            </dependency>
          </dependencies>
        </s>
        <s xml:id="doc.div.1.p.1.s.2">
          <w xml:id="doc.div.1.p.1.s.2.w.1" set="mine" class="PRON">
            <t>She</t>
            <relation class="same">
              <xref id="doc.div.1.p.1.s.1.w.1" type="w"/>
            </relation>
          </w>
          <w xml:id="doc.div.1.p.1.s.2.w.2">
            <t>came</t>
          </w>
          <w xml:id="doc.div.1.p.1.s.2.w.3">
            <t>home</t>
            <str xml:id="doc.div.1.p.1.s.2.w.3.str.1" set="leag-elements" class="entity">
              <t offset="0">ho</t>
              <feat subset="class" class="loc"/>
            </str>
          </w>
          <w xml:id="doc.div.1.p.1.s.2.w.4">
            <t>at</t>
          </w>
          <w xml:id="doc.div.1.p.1.s.2.w.5">
            <t>once</t>
          </w>
          <br/>
          <w xml:id="doc.div.1.p.1.s.2.w.6">
            <t>!</t>
            <desc>a stop</desc>
            <feat subset="t" class="no"/>
            <feat subset="space" class="no"/>
          </w>
        </s>
        <s xml:id="doc.div.1.p.1.s.3">
          <t>Then <t-style class="italic">nothing</t-style> moved.</t>
          <gap class="torn"/>
          <str xml:id="doc.div.1.p.1.s.3.str.1" set="leag-comments" class="comment">
            <t>checked</t>
          </str>
        </s>
      </p>
      <list xml:id="doc.div.1.list.1">
        <item xml:id="doc.div.1.list.1.item.1">
          <t>oars</t>
        </item>
        <item xml:id="doc.div.1.list.1.item.2">
          <t>rope</t>
        </item>
      </list>
      <table xml:id="doc.div.1.table.1">
        <row xml:id="doc.div.1.table.1.row.1">
          <cell xml:id="doc.div.1.table.1.row.1.cell.1">
            <t>a</t>
          </cell>
          <cell xml:id="doc.div.1.table.1.row.1.cell.2">
            <t>b</t>
          </cell>
        </row>
        <row xml:id="doc.div.1.table.1.row.2">
          <cell xml:id="doc.div.1.table.1.row.2.cell.1">
            <t>c</t>
          </cell>
          <cell xml:id="doc.div.1.table.1.row.2.cell.2">
            <t>d</t>
          </cell>
        </row>
      </table>
      <p xml:id="doc.div.1.p.2">
        <quote xml:id="doc.div.1.p.2.quote.1">
          <s xml:id="doc.div.1.p.2.quote.1.s.1">
            <t>Go.</t>
          </s>
        </quote>
        <s xml:id="doc.div.1.p.2.s.1">
          <part xml:id="doc.div.1.p.2.s.1.part.1">
            <t>He</t>
          </part>
          <part xml:id="doc.div.1.p.2.s.1.part.2">
            <t>went.</t>
          </part>
        </s>
        <part xml:id="doc.div.1.p.2.part.1">
          <t>And so on.</t>
        </part>
      </p>
    </div>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","division-annotation leag-tags","provenance","processor leag","division-annotation leag-tags annotator leag","head-annotation","head-annotation annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","paragraph-annotation","paragraph-annotation annotator leag","sentence-annotation","sentence-annotation annotator leag","token-annotation","token-annotation annotator leag","token-annotation mine","token-annotation mine annotator leag","pos-annotation leag-tags","pos-annotation leag-tags annotator leag","lemma-annotation leag-tags","lemma-annotation leag-tags annotator leag","morphological-annotation leag-tags","morphological-annotation leag-tags annotator leag","entity-annotation leag-tags","entity-annotation leag-tags annotator leag","syntax-annotation leag-tags","syntax-annotation leag-tags annotator leag","dependency-annotation leag-tags","dependency-annotation leag-tags annotator leag","relation-annotation leag-tags","relation-annotation leag-tags annotator leag","string-annotation leag-elements","string-annotation leag-elements annotator leag","string-annotation leag-comments","string-annotation leag-comments annotator leag","linebreak-annotation","linebreak-annotation annotator leag","description-annotation","description-annotation annotator leag","style-annotation leag-tags","style-annotation leag-tags annotator leag","gap-annotation leag-tags","gap-annotation leag-tags annotator leag","list-annotation","list-annotation annotator leag","table-annotation","table-annotation annotator leag","quote-annotation","quote-annotation annotator leag","part-annotation","part-annotation annotator leag"],"header":["84482eae",null]}</file>
        <hint for="doc.div.1.p.1.s.1.w.2">{"before":[" ","  "],"pairs":["confidence",["confidence","feat.confidence",null,null],["start","start","1500","0:00:01.5"],"end"]}</hint>
        <hint for="doc.div.1.p.1.s.2.w.2">{"before":[" ","\t"]}</hint>
        <hint for="doc.div.1.p.1.s.2">{"after":[""," "],"before":["\n"," "]}</hint>
        <hint for="doc.div.1.p.1">{"after":[""," "]}</hint>
        <hint for="doc.div.1.table.1.row.2.cell.2">{"before":["\t"," "]}</hint>
        <hint for="doc.div.1.p.2.part.1">{"before":["\n"," "],"bare":true}</hint>
        <hint for="marit">{"pairs":["pos","pos.case","lemma","id"]}</hint>
        <hint for="doc.div.1.p.1.s.1.w.1">{"pairs":["pos","lemma","tense",["tense","tense@2",null,null]]}</hint>
        <hint for="doc.div.1.p.1.s.2.w.6">{"pairs":["desc",["t","feat.t",null,null],["space","feat.space",null,null]]}</hint>
        <hint for="doc.div.1.p.1.s.1.su.1">{"layers":["tree"]}</hint>
        <hint for="doc.div.1.p.1.s.1.entity.1">{"layers":["ne"]}</hint>
        <hint for="doc.div.1.p.1.s.2.w.3.str.1">{"fathers":["doc.div.1.p.1.s.2"],"layers":["ne"],"pairs":[["class","feat.class",null,null]]}</hint>
        <hint for="doc.div.1.p.1.s.1.w.1#">{"ids":["v",null]}</hint>
        <hint for="doc.div.1.p.1.s.1.w.3 doc.div.1.p.1.s.2.w.4 doc.div.1.p.1.s.2.w.5">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </text>
</FoLiA>
