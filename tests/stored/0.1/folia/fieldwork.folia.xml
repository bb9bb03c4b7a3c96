<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.1.0">
  <metadata type="native">
    <annotations>
      <utterance-annotation set="leag-elements">
        <annotator processor="leag"/>
      </utterance-annotation>
      <token-annotation>
        <annotator processor="leag"/>
      </token-annotation>
      <token-annotation set="leag-elements">
        <annotator processor="leag"/>
      </token-annotation>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <pos-annotation set="leag-tags">
        <annotator processor="leag"/>
      </pos-annotation>
      <morphological-annotation set="leag-elements">
        <annotator processor="leag"/>
      </morphological-annotation>
      <part-annotation set="leag-elements">
        <annotator processor="leag"/>
      </part-annotation>
      <hiddentoken-annotation set="leag-elements">
        <annotator processor="leag"/>
      </hiddentoken-annotation>
      <string-annotation set="leag-comments">
        <annotator processor="leag"/>
      </string-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <speech xml:id="doc.speech" src="./quay.wav">
    <utt xml:id="doc.utt.1" set="leag-elements" class="Ana" begintime="00:00:00.000" endtime="00:00:01.840" speaker="Ana Ruiz">
      <feat subset="ft" class="The boats came."/>
      <w xml:id="doc.utt.1.w.1" set="leag-elements" class="wd">
        <t>Tekneler</t>
        <pos class="n"/>
        <morphology>
          <morpheme xml:id="doc.utt.1.w.1.morpheme.1" set="leag-elements" class="mb">
            <t offset="0">Tekne</t>
            <feat subset="ge" class="boat"/>
          </morpheme>
          <morpheme xml:id="doc.utt.1.w.1.morpheme.2" set="leag-elements" class="mb">
            <t offset="5">ler</t>
            <feat subset="ge" class="PL"/>
          </morpheme>
        </morphology>
      </w>
      <w xml:id="doc.utt.1.w.2" set="leag-elements" class="wd" space="no">
        <t>geldi</t>
        <pos class="v"/>
        <morphology>
          <morpheme xml:id="doc.utt.1.w.2.morpheme.1" set="leag-elements" class="mb">
            <t offset="0">gel</t>
            <feat subset="ge" class="come"/>
          </morpheme>
          <morpheme xml:id="doc.utt.1.w.2.morpheme.2" set="leag-elements" class="mb">
            <t>-DI</t>
            <feat subset="ge" class=""/>
          </morpheme>
        </morphology>
      </w>
      <w xml:id="doc.utt.1.w.3">
        <t>.</t>
      </w>
    </utt>
    <utt xml:id="doc.utt.2" set="leag-elements" class="Ben" begintime="00:00:01.500" endtime="00:00:02.600">
      <t xml:space="preserve">Ne zaman?  Dün mü? </t>
      <feat subset="ft" class=""/>
    </utt>
    <utt xml:id="doc.utt.3" set="leag-elements" class="Ana" begintime="00:00:03.000" endtime="00:00:04.200" speaker="Ana Ruiz">
      <w xml:id="doc.utt.3.w.1" set="leag-elements" class="wd">
        <t>Dün</t>
      </w>
      <w xml:id="doc.utt.3.w.2">
        <t>akşamüstü</t>
      </w>
      <part xml:id="doc.utt.3.part.1" set="leag-elements" class="wd">
        <hiddenw xml:id="doc.utt.3.part.1.hiddenw.1" set="leag-elements" class="wd">
          <t>akşam</t>
          <feat subset="ge" class="evening"/>
        </hiddenw>
        <hiddenw xml:id="doc.utt.3.part.1.hiddenw.2" set="leag-elements" class="wd">
          <t>üst</t>
        </hiddenw>
      </part>
    </utt>
    <str xml:id="doc.str.1" set="leag-comments" class="Ben" begintime="00:00:02.700" endtime="00:00:02.900"/>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"headers":["{\"name\":\"eaf\",\"text\":\"file:///field/quay.wav\\n  Ana\\n  Ben\\n  wd\\n  mb\\n  ps\\n  speech\\n  parts\\n  note\",\"attributes\":[[\"version\",\"3.0\"]],\"members\":[{\"at\":0,\"name\":\"media\",\"to\":22,\"attributes\":[[\"relative-url\",\"./quay.wav\"],[\"time-origin\",\"5000\"]]},{\"at\":25,\"name\":\"tier\",\"to\":28,\"attributes\":[[\"type\",\"speech\"],[\"participant\",\"Ana Ruiz\"]]},{\"at\":31,\"name\":\"tier\",\"to\":34,\"attributes\":[[\"type\",\"speech\"]]},{\"at\":37,\"name\":\"tier\",\"to\":39,\"attributes\":[[\"type\",\"parts\"],[\"parent\",\"Ana\"]]},{\"at\":42,\"name\":\"tier\",\"to\":44,\"attributes\":[[\"type\",\"parts\"],[\"parent\",\"wd\"]]},{\"at\":47,\"name\":\"tier\",\"to\":49,\"attributes\":[[\"type\",\"note\"],[\"parent\",\"wd\"]]},{\"at\":52,\"name\":\"type\",\"to\":58},{\"at\":61,\"name\":\"type\",\"to\":66,\"attributes\":[[\"stereotype\",\"Symbolic_Subdivision\"]]},{\"at\":69,\"name\":\"type\",\"to\":73,\"attributes\":[[\"stereotype\",\"Symbolic_Association\"]]}]}"],"added":["metadata","annotations","utterance-annotation leag-elements","provenance","processor leag","utterance-annotation leag-elements annotator leag","token-annotation","token-annotation annotator leag","token-annotation leag-elements","token-annotation leag-elements annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","pos-annotation leag-tags","pos-annotation leag-tags annotator leag","morphological-annotation leag-elements","morphological-annotation leag-elements annotator leag","part-annotation leag-elements","part-annotation leag-elements annotator leag","hiddentoken-annotation leag-elements","hiddentoken-annotation leag-elements annotator leag","string-annotation leag-comments","string-annotation leag-comments annotator leag"],"header":["0ecc2988",null]}</file>
        <hint for="doc.utt.3">{"before":["\n","\n\n"],"drop":{"speaker":"Ana Ruiz"}}</hint>
        <hint for="doc.utt.1">{"drop":{"speaker":"Ana Ruiz"}}</hint>
        <hint for="doc.utt.1.w.1 doc.utt.1.w.2">{"pairs":[["ps","pos",null,null]]}</hint>
        <hint for="doc.utt.1.w.2/morphology1">{"name":"mb"}</hint>
        <hint for="doc.str.1">{"move":[-14,-14]}</hint>
        <hint for="doc.utt.1.w.3 doc.utt.3.w.2">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </speech>
</FoLiA>
