<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.1.0">
  <metadata type="native">
    <annotations>
      <sentence-annotation>
        <annotator processor="leag"/>
      </sentence-annotation>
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
      <lemma-annotation set="leag-tags">
        <annotator processor="leag"/>
      </lemma-annotation>
      <string-annotation set="leag-elements">
        <annotator processor="leag"/>
      </string-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.1.0"/>
    </provenance>
  </metadata>
  <text xml:id="doc.text">
    <s xml:id="doc.s.1">
      <w xml:id="doc.s.1.w.1" set="leag-elements" class="tok">
        <t>Gulls</t>
        <pos class="NNS"/>
        <lemma class="gull"/>
      </w>
      <w xml:id="doc.s.1.w.2" set="leag-elements" class="tok" space="no">
        <t>cry</t>
        <pos class="VBP"/>
        <lemma class="cry"/>
      </w>
      <w xml:id="doc.s.1.w.3" set="leag-elements" class="tok">
        <t>.</t>
        <pos class="."/>
      </w>
    </s>
    <s xml:id="doc.s.2">
      <w xml:id="doc.s.2.w.1" set="leag-elements" class="tok">
        <t>Night</t>
        <pos class="NN"/>
        <str xml:id="doc.s.2.w.1.str.1" set="leag-elements" class="nchunk">
          <t offset="0">Night</t>
        </str>
      </w>
      <w xml:id="doc.s.2.w.2">
        <t>falls</t>
      </w>
    </s>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"headers":["{\"name\":\"graf\",\"attributes\":[[\"version\",\"1.0\"]]}"],"added":["metadata","annotations","sentence-annotation","provenance","processor leag","sentence-annotation annotator leag","token-annotation","token-annotation annotator leag","token-annotation leag-elements","token-annotation leag-elements annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","pos-annotation leag-tags","pos-annotation leag-tags annotator leag","lemma-annotation leag-tags","lemma-annotation leag-tags annotator leag","string-annotation leag-elements","string-annotation leag-elements annotator leag"],"header":["84482eae",null]}</file>
        <hint for="doc.s.2">{"before":["\n","\r\n"],"layers":["sent"]}</hint>
        <hint for="doc.s.1">{"layers":["sent"]}</hint>
        <hint for="doc.s.1.w.1 doc.s.1.w.2">{"fathers":["/"],"layers":["penn"],"pairs":[["msd","pos",null,null],["base","lemma",null,null]]}</hint>
        <hint for="doc.s.1.w.3 doc.s.2.w.1">{"fathers":["/"],"layers":["penn"],"pairs":[["msd","pos",null,null]]}</hint>
        <hint for="doc.s.2.w.1.str.1">{"fathers":["/"],"layers":["nc"]}</hint>
        <hint for="doc.s.2.w.2">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </text>
</FoLiA>
