<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.1.0">
  <metadata type="native">
    <annotations>
      <utterance-annotation set="leag-elements">
        <annotator processor="leag"/>
      </utterance-annotation>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <sentence-annotation set="leag-elements">
        <annotator processor="leag"/>
      </sentence-annotation>
      <paragraph-annotation>
        <annotator processor="leag"/>
      </paragraph-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <speech xml:id="doc.speech">
    <utt xml:id="doc.utt.1" set="leag-elements" class="Ana" begintime="00:00:00.000" endtime="00:00:00.900" speaker="Ana">
      <t xml:space="preserve">Dondu. Sonra  eridi.</t>
      <feat subset="translation" class="It froze."/>
    </utt>
    <utt xml:id="doc.utt.2" set="leag-elements" class="Ben" begintime="00:00:01.000" endtime="00:00:02.000" speaker="Ben">
      <s xml:id="doc.utt.2.s.1" set="leag-elements" class="unit">
        <t>Sahi mi</t>
      </s>
      <s xml:id="doc.utt.2.s.2" set="leag-elements" class="unit">
        <t>öyle mi</t>
      </s>
    </utt>
    <utt xml:id="doc.utt.3" set="leag-elements" class="Ana" begintime="00:00:02.100" speaker="Ana">
      <t>Evet</t>
      <feat subset="end" class="soon"/>
    </utt>
    <p xml:id="doc.p.1">
      <t>(laughs)</t>
    </p>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","utterance-annotation leag-elements","provenance","processor leag","utterance-annotation leag-elements annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","sentence-annotation leag-elements","sentence-annotation leag-elements annotator leag","paragraph-annotation","paragraph-annotation annotator leag"],"header":["70ed3183",null]}</file>
        <hint for="doc.utt.2.s.2">{"before":["\n"," "]}</hint>
        <hint for="doc.utt.3">{"before":["\n","\n\n"],"drop":{"speaker":"Ana"},"pairs":["start",["end","feat.end",null,null]]}</hint>
        <hint for="doc.p.1">{"before":["\n"," "],"bare":true}</hint>
        <hint for="doc.utt.1">{"drop":{"speaker":"Ana"}}</hint>
        <hint for="doc.utt.2">{"drop":{"speaker":"Ben"},"pairs":[["start","start","1000","0:00:01.000"],"end"]}</hint>
      </hints>
    </foreign-data>
  </speech>
</FoLiA>
