<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="note3" version="2.5.3">
  <metadata type="native">
    <annotations>
      <sentence-annotation>
        <annotator processor="leag"/>
      </sentence-annotation>
      <text-annotation set="https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl">
        <annotator processor="leag"/>
      </text-annotation>
      <token-annotation>
        <annotator processor="leag"/>
      </token-annotation>
      <pos-annotation set="leag-tags">
        <annotator processor="leag"/>
      </pos-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <text xml:id="note3.text">
    <s xml:id="note3.s.1">
      <t class="old">b<feat subset="mine" class="c"/></t>
      <w xml:id="note3.s.1.w.1">
        <t>Fog</t>
        <pos class="N"/>
      </w>
      <w xml:id="note3.s.1.w.2">
        <t>lifts</t>
      </w>
    </s>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","sentence-annotation","provenance","processor leag","sentence-annotation annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","token-annotation","token-annotation annotator leag","pos-annotation leag-tags","pos-annotation leag-tags annotator leag"]}</file>
        <hint for="note3.s.1">{"pairs":["id",["t@old",null,null,"b"],["t@old.mine",null,null,"c"]]}</hint>
        <hint for="note3.s.1/t1">{"form":"none","drop":{"class":"old"}}</hint>
        <hint for="note3.s.1/t1/feat1">{"form":"none","drop":{"subset":"mine","class":"c"}}</hint>
      </hints>
    </foreign-data>
  </text>
</FoLiA>
