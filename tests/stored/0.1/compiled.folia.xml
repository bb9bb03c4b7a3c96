<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.1.0">
  <metadata type="native">
    <annotations>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <token-annotation>
        <annotator processor="leag"/>
      </token-annotation>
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
    <t>Tekne Ayşe geldi mi [sic} 😀?</t>
    <w xml:id="doc.w.1">
      <t>Tekne</t>
      <feat subset="gloss" class="boat"/>
    </w>
    <w xml:id="doc.w.2">
      <t>Ayşe</t>
      <feat subset="gloss" class=""/>
      <str xml:id="doc.w.2.str.1" set="leag-elements" class="name">
        <t offset="0">Ayşe</t>
      </str>
    </w>
    <w xml:id="doc.w.3">
      <t>geldi</t>
      <relation set="leag-elements" class="subject">
        <xref id="doc.w.1" type="w"/>
        <feat subset="sure" class="no"/>
      </relation>
      <str xml:id="doc.w.3.str.1" set="leag-comments" class="Att">
        <t>come.PST</t>
      </str>
      <str xml:id="doc.w.3.str.2" set="leag-elements" class="gloss">
        <t ref="doc.w.3.str.1" offset="0">come.PST</t>
      </str>
      <str xml:id="doc.w.3.str.3" set="leag-elements" class="root">
        <t ref="doc.w.3.str.1" offset="0">come</t>
      </str>
    </w>
    <w xml:id="doc.w.4">
      <t>mi</t>
    </w>
    <w xml:id="doc.w.5">
      <t>[sic}</t>
    </w>
    <w xml:id="doc.w.6">
      <t>😀?</t>
    </w>
    <str xml:id="doc.str.1" set="leag-elements" class="Talk">
      <t offset="0">Tekne Ayşe geldi mi [sic} 😀?</t>
      <feat subset="place" class="the quay"/>
    </str>
    <str xml:id="doc.str.2" set="leag-elements" class="Turn" begintime="00:00:00.000" endtime="00:00:02.500">
      <t offset="0">Tekne Ayşe geldi</t>
    </str>
    <str xml:id="doc.str.3" set="leag-elements" class="Clause">
      <t offset="11">geldi mi [sic} 😀</t>
    </str>
    <str xml:id="doc.str.4" set="leag-elements" class="Turn">
      <t offset="17">mi [sic} 😀?</t>
    </str>
    <str xml:id="doc.str.5" set="leag-comments" class="pause"/>
    <str xml:id="doc.str.6" set="leag-comments" class="Note">
      <t xml:space="preserve">see </t>
    </str>
    <str xml:id="doc.str.7" set="leag-comments" class="Quote"/>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","provenance","processor leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","token-annotation","token-annotation annotator leag","string-annotation leag-elements","string-annotation leag-elements annotator leag","string-annotation leag-comments","string-annotation leag-comments annotator leag","relation-annotation leag-elements","relation-annotation leag-elements annotator leag"],"header":["84482eae",null]}</file>
        <hint for="doc.w.4">{"before":[" ","\n"],"bare":true}</hint>
        <hint for="doc.w.1">{"fathers":["doc.str.2"],"ids":["1","2"]}</hint>
        <hint for="doc.w.2">{"fathers":["doc.str.2","doc.w.2.str.1"],"layers":["",""]}</hint>
        <hint for="doc.w.3">{"fathers":["doc.str.2"]}</hint>
        <hint for="doc.str.2">{"pairs":["start",["end","end","2500","0:00:02.500"]]}</hint>
        <hint for="doc.str.5">{"fathers":["doc.str.2"],"move":[-18,-18]}</hint>
        <hint for="doc.w.3.str.1">{"form":"attributes","fathers":["doc.w.3"]}</hint>
        <hint for="doc.w.2.str.1">{"fathers":["doc.str.2"],"layers":["ne"]}</hint>
        <hint for="doc.str.6">{"fathers":["doc.str.4"]}</hint>
        <hint for="doc.str.3">{"layers":["syntax"]}</hint>
        <hint for="doc.str.7">{"fathers":["doc.str.6"],"at":4,"form":"quote","quoted":["1","2"]}</hint>
        <hint for="doc.w.1#">{"ids":["boat",null]}</hint>
        <hint for="doc.w.5 doc.w.6">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </text>
</FoLiA>
