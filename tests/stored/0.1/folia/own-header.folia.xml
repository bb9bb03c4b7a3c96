<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="letter12" version="2.5.3">
  <metadata type="native">
    <annotations>
      <paragraph-annotation>
        <annotator processor="leag"/>
      </paragraph-annotation>
      <sentence-annotation>
        <annotator processor="leag"/>
      </sentence-annotation>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <token-annotation>
        <annotator processor="leag"/>
      </token-annotation>
      <pos-annotation set="tags">
        <annotator processor="leag"/>
      </pos-annotation>
      <string-annotation set="leag-elements">
        <annotator processor="leag"/>
      </string-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <text xml:id="letter12.text">
    <p xml:id="letter12.p.1">
      <s xml:id="letter12.p.1.s.1">
        <t>Dear Jon again</t>
        <w xml:id="letter12.p.1.s.1.w.6">
          <t class="old">Deare</t>
          <t>Dear</t>
          <pos class="A" set="tags"/>
        </w>
        <w xml:id="letter12.p.1.s.1.w.5">
          <t>Jon</t>
          <pos class="N" set="tags"/>
          <str xml:id="letter12.p.1.s.1.w.5.str.1" set="leag-elements" class="name">
            <t offset="0">Jon</t>
          </str>
        </w>
        <w xml:id="letter12.p.1.s.1.w.7">
          <t>again</t>
        </w>
      </s>
      <s xml:id="letter12.last">
        <t>Come soon.</t>
      </s>
    </p>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","paragraph-annotation","provenance","processor leag","paragraph-annotation annotator leag","sentence-annotation","sentence-annotation annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","token-annotation","token-annotation annotator leag","pos-annotation tags","pos-annotation tags annotator leag","string-annotation leag-elements","string-annotation leag-elements annotator leag"],"conventions":[["text-last","",[]],["default","pos",[["set","tags"]]],["identified","entity p s w",[]],["repeated","s",[]]],"header":["0cbb30e5","{\"name\":\"folia\",\"text\":\"   \",\"attributes\":[[\"id\",\"letter12\"],[\"version\",\"2.5.3\"]],\"members\":[{\"at\":0,\"name\":\"identified\",\"text\":\"p s w entity\"},{\"at\":1,\"name\":\"repeated\",\"text\":\"s\"},{\"at\":2,\"name\":\"text-last\"},{\"at\":3,\"name\":\"default\",\"text\":\"pos\",\"attributes\":[[\"set\",\"tags\"]]}]}"]}</file>
        <hint for="letter12.last">{"before":["\n"," "]}</hint>
        <hint for="letter12.p.1 letter12.p.1.s.1 letter12.p.1.s.1.w.6">{"drop":{"id":null}}</hint>
        <hint for="letter12.p.1.s.1.w.5.str.1">{"fathers":["letter12.p.1.s.1"],"layers":["3"]}</hint>
        <hint for="letter12.p.1.s.1.w.7">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </text>
</FoLiA>
