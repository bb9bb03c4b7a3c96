<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.1.0">
  <metadata type="native">
    <annotations>
      <paragraph-annotation>
        <annotator processor="leag"/>
      </paragraph-annotation>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <linebreak-annotation>
        <annotator processor="leag"/>
      </linebreak-annotation>
      <string-annotation set="leag-elements">
        <annotator processor="leag"/>
      </string-annotation>
      <string-annotation set="leag-comments">
        <annotator processor="leag"/>
      </string-annotation>
      <relation-annotation set="leag-elements">
        <annotator processor="leag"/>
      </relation-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <text xml:id="doc.text">
    <p xml:id="doc.p.1">
      <t xml:space="preserve">Dear Jon,<br/><br/>The boat is late, the boat is always late.<br/>Late, late,  it is late again.</t>
      <str xml:id="doc.p.1.str.1" set="leag-elements" class="Letter">
        <t xml:space="preserve">Dear Jon,<br/><br/>The boat is late, the boat is always late.<br/>Late, late,  it is late again.</t>
        <feat subset="from" class="Marit"/>
        <feat subset="id" class="7"/>
        <feat subset="note" class=""/>
      </str>
      <str xml:id="doc.p.1.str.2" set="leag-elements" class="Opening">
        <t offset="0">Dear Jon,</t>
      </str>
      <str xml:id="doc.p.1.str.3" set="leag-elements" class="Line" n="1">
        <t offset="11">The boat is late, the boat is always late.</t>
      </str>
      <str xml:id="doc.p.1.str.4" set="leag-elements" class="thing">
        <t offset="15">boat</t>
      </str>
      <str xml:id="doc.p.1.str.5" set="leag-elements" class="mood">
        <t>always late.<br/>Late,</t>
      </str>
      <str xml:id="doc.p.1.str.6" set="leag-elements" class="Line" n="2">
        <t xml:space="preserve" offset="54">Late, late,  it is late again.</t>
      </str>
      <str xml:id="doc.p.1.str.7" set="leag-elements" class="pron">
        <t offset="67">it</t>
        <relation set="leag-elements" class="refers">
          <xref id="doc.p.1.str.4" type="str"/>
          <feat subset="sure" class="yes"/>
        </relation>
      </str>
      <str xml:id="doc.p.1.str.8" set="leag-elements" class="echo">
        <t offset="73">late</t>
      </str>
      <str xml:id="doc.p.1.str.9" set="leag-comments" class="Att">
        <t>red wax</t>
      </str>
      <str xml:id="doc.p.1.str.10" set="leag-elements" class="seal">
        <t ref="doc.p.1.str.9" offset="0">red wax</t>
      </str>
      <str xml:id="doc.p.1.str.11" set="leag-elements" class="colour">
        <t ref="doc.p.1.str.9" offset="0">red</t>
      </str>
      <str xml:id="doc.p.1.str.12" set="leag-comments" class="Note">
        <t xml:space="preserve">compare  and the the end</t>
        <feat subset="by" class="ed"/>
      </str>
      <str xml:id="doc.p.1.str.13" set="leag-elements" class="hi">
        <t ref="doc.p.1.str.12" offset="13">the the end</t>
      </str>
      <str xml:id="doc.p.1.str.14" set="leag-elements" class="word">
        <t ref="doc.p.1.str.12" offset="17">the</t>
      </str>
      <str xml:id="doc.p.1.str.15" set="leag-comments" class="Quote"/>
      <str xml:id="doc.p.1.str.16" set="leag-comments" class="doubt">
        <t>perhaps not</t>
      </str>
      <str xml:id="doc.p.1.str.17" set="leag-elements" class="hi">
        <t ref="doc.p.1.str.16" offset="8">not</t>
      </str>
    </p>
    <p xml:id="doc.p.2">
      <t>P.S. one café two é é 😀 tide co­op tide</t>
      <str xml:id="doc.p.2.str.1" set="leag-elements" class="Post">
        <t>P.S. one café two é é 😀 tide co­op tide</t>
      </str>
      <str xml:id="doc.p.2.str.2" set="leag-elements" class="A">
        <t>one café</t>
      </str>
      <str xml:id="doc.p.2.str.3" set="leag-elements" class="B">
        <t>café two</t>
      </str>
      <str xml:id="doc.p.2.str.4" set="leag-elements" class="both">
        <t>café</t>
      </str>
      <str xml:id="doc.p.2.str.5" set="leag-elements" class="accent">
        <t>́</t>
      </str>
      <str xml:id="doc.p.2.str.6" set="leag-elements" class="after">
        <t offset="24">tide</t>
      </str>
      <str xml:id="doc.p.2.str.7" set="leag-elements" class="after">
        <t offset="34">tide</t>
      </str>
    </p>
    <p xml:id="doc.p.3">
      <t>aá aá aá ö ö ö ö</t>
      <str xml:id="doc.p.3.str.1" set="leag-elements" class="twice">
        <t>aá aá aá</t>
      </str>
      <str xml:id="doc.p.3.str.2" set="leag-elements" class="twin">
        <t>aá</t>
      </str>
      <str xml:id="doc.p.3.str.3" set="leag-elements" class="twin">
        <t>aá</t>
      </str>
      <str xml:id="doc.p.3.str.4" set="leag-elements" class="rep">
        <t>ö</t>
      </str>
      <str xml:id="doc.p.3.str.5" set="leag-elements" class="rep">
        <t>ö</t>
      </str>
      <str xml:id="doc.p.3.str.6" set="leag-elements" class="rep">
        <t>ö</t>
      </str>
    </p>
    <p xml:id="doc.p.4">
      <t>Unsigned.</t>
    </p>
    <str xml:id="doc.str.1" set="leag-comments" class="conllu">
      <t>none yet</t>
      <feat subset="version" class="2"/>
    </str>
    <str xml:id="doc.str.2" set="leag-comments" class="tei">
      <t>a printed edition</t>
      <feat subset="version" class="5"/>
    </str>
    <str xml:id="doc.str.3" set="leag-comments" class="pb" n="2"/>
    <str xml:id="doc.str.4" set="leag-comments" class="pb"/>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","paragraph-annotation","provenance","processor leag","paragraph-annotation annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","linebreak-annotation","linebreak-annotation annotator leag","string-annotation leag-elements","string-annotation leag-elements annotator leag","string-annotation leag-comments","string-annotation leag-comments annotator leag","relation-annotation leag-elements","relation-annotation leag-elements annotator leag"],"header":["84482eae",null]}</file>
        <hint for="doc.p.3">{"before":["\n\n","\n"],"bare":true}</hint>
        <hint for="doc.str.1 doc.str.2">{"move":[-163,-163]}</hint>
        <hint for="doc.p.1.str.1">{"pairs":["from",["id","feat.id",null,null],"note"]}</hint>
        <hint for="doc.p.1.str.9">{"form":"attributes","fathers":["doc.p.1.str.1"]}</hint>
        <hint for="doc.p.1.str.2">{"ids":["1","2"]}</hint>
        <hint for="doc.p.1.str.12">{"fathers":["doc.p.1.str.6"],"move":[-12,-12]}</hint>
        <hint for="doc.p.1.str.5">{"layers":["tone"]}</hint>
        <hint for="doc.p.2.str.2">{"layers":["a"]}</hint>
        <hint for="doc.p.2.str.3">{"layers":["b"]}</hint>
        <hint for="doc.p.2.str.4">{"fathers":["doc.p.2.str.2","doc.p.2.str.3"],"layers":["",""]}</hint>
        <hint for="doc.p.2.str.5">{"fathers":["doc.p.2.str.1"],"move":[7,7]}</hint>
        <hint for="doc.p.3.str.2">{"layers":["x"]}</hint>
        <hint for="doc.p.3.str.3">{"layers":["x"],"move":[4,4]}</hint>
        <hint for="doc.p.3.str.6">{"move":[3,3]}</hint>
        <hint for="doc.p.1.str.15">{"fathers":["doc.p.1.str.12"],"at":8,"form":"quote","quoted":["1","2"]}</hint>
        <hint for="doc.p.1.str.16">{"fathers":["doc.p.1.str.6"],"move":[-7,-7],"form":"link","to":[null,"mid"]}</hint>
        <hint for="doc.p.1.str.4#">{"ids":["boat",null]}</hint>
        <hint for="#1">{"fathers":["doc.p.1.str.6"],"layers":[""],"at":24,"form":"void","ids":["mid",null]}</hint>
        <hint for="doc.p.1 doc.p.2 doc.p.4">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </text>
</FoLiA>
