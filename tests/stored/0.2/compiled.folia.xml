<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="doc" version="2.5.3" generator="leag-0.2.0">
  <metadata type="native">
    <annotations>
      <utterance-annotation set="leag-elements">
        <annotator processor="leag"/>
      </utterance-annotation>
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
      <string-annotation set="leag-comments">
        <annotator processor="leag"/>
      </string-annotation>
      <string-annotation set="leag-elements">
        <annotator processor="leag"/>
      </string-annotation>
      <morphological-annotation set="leag-elements">
        <annotator processor="leag"/>
      </morphological-annotation>
      <dependency-annotation set="leag-tags">
        <annotator processor="leag"/>
      </dependency-annotation>
      <dependency-annotation set="leag-elements">
        <annotator processor="leag"/>
      </dependency-annotation>
      <chunking-annotation>
        <annotator processor="leag"/>
      </chunking-annotation>
    </annotations>
    <provenance>
      <processor xml:id="leag" name="leag" type="manual" version="0.2.0"/>
    </provenance>
  </metadata>
  <speech xml:id="doc.speech">
    <utt xml:id="doc.utt.1" set="leag-elements" class="tx@Ana" begintime="00:00:00.000" endtime="00:00:02.500">
      <feat subset="type" class="question"/>
      <feat subset="ft" class="Has the boat come?"/>
      <s>
        <w xml:id="doc.utt.1.w.1" set="leag-elements" class="wd">
          <t>Tekne</t>
          <pos class="NOUN"/>
          <lemma class="tekne"/>
        </w>
        <w xml:id="doc.utt.1.w.2" set="leag-elements" class="wd">
          <t>geldi</t>
          <pos class="VERB"/>
          <lemma class="gel"/>
          <str xml:id="doc.utt.1.w.2.str.1" set="leag-comments" class="mb">
            <t>-DI</t>
          </str>
          <str xml:id="doc.utt.1.w.2.str.2" set="leag-elements" class="mb">
            <t ref="doc.utt.1.w.2.str.1" offset="0">-DI</t>
            <feat subset="ge" class="PST"/>
          </str>
          <morphology>
            <morpheme xml:id="doc.utt.1.w.2.morpheme.1" set="leag-elements" class="mb">
              <t offset="0">gel</t>
              <feat subset="ge" class="come"/>
            </morpheme>
          </morphology>
        </w>
        <w xml:id="doc.utt.1.w.3" set="leag-elements" class="wd" space="no">
          <t>mi</t>
          <pos class="PART"/>
        </w>
        <w xml:id="doc.utt.1.w.4" set="leag-elements" class="wd">
          <t>?</t>
          <pos class="PUNCT"/>
        </w>
        <dependencies>
          <dependency xml:id="doc.utt.1.dependency.1" class="nsubj" set="leag-tags">
            <dep>
              <wref id="doc.utt.1.w.1" t="Tekne"/>
            </dep>
            <hd>
              <wref id="doc.utt.1.w.2" t="geldi"/>
            </hd>
          </dependency>
          <dependency xml:id="doc.utt.1.dependency.2" class="aux" set="leag-tags">
            <hd>
              <wref id="doc.utt.1.w.2" t="geldi"/>
            </hd>
            <dep>
              <wref id="doc.utt.1.w.3" t="mi"/>
            </dep>
          </dependency>
          <dependency xml:id="doc.utt.1.dependency.3" class="punct" set="leag-tags">
            <hd>
              <wref id="doc.utt.1.w.2" t="geldi"/>
            </hd>
            <dep>
              <wref id="doc.utt.1.w.4" t="?"/>
            </dep>
          </dependency>
        </dependencies>
      </s>
      <chunking>
        <chunk xml:id="doc.utt.1.chunk.1">
          <feat subset="type" class="NP"/>
          <wref id="doc.utt.1.w.1" t="Tekne"/>
        </chunk>
        <chunk xml:id="doc.utt.1.chunk.2">
          <feat subset="type" class="VP"/>
          <wref id="doc.utt.1.w.2" t="geldi"/>
          <wref id="doc.utt.1.w.3" t="mi"/>
        </chunk>
      </chunking>
    </utt>
    <utt xml:id="doc.utt.2" set="leag-elements" class="tx@Ben" begintime="00:00:02.600" endtime="00:00:04.100">
      <feat subset="type" class="answer"/>
      <s>
        <w xml:id="doc.utt.2.w.1" set="leag-elements" class="wd">
          <t>Evet</t>
          <pos class="INTJ"/>
        </w>
        <w xml:id="doc.utt.2.w.2" set="leag-elements" class="wd">
          <t>dün</t>
          <pos class="ADV"/>
          <str xml:id="doc.utt.2.w.2.str.1" set="leag-comments" class="note">
            <t>or düğün?</t>
          </str>
          <str xml:id="doc.utt.2.w.2.str.2" set="leag-elements" class="reading">
            <t ref="doc.utt.2.w.2.str.1" offset="3">düğün</t>
          </str>
        </w>
        <dependencies>
          <dependency xml:id="doc.utt.2.dependency.1" set="leag-elements" class="dep">
            <hd>
              <wref id="doc.utt.2.w.1" t="Evet"/>
            </hd>
            <dep>
              <wref id="doc.utt.2.w.2" t="dün"/>
            </dep>
          </dependency>
        </dependencies>
      </s>
    </utt>
    <utt xml:id="doc.utt.3" set="leag-elements" class="tx@Ben" begintime="00:00:04.200" endtime="00:00:05.000">
      <feat subset="type" class="answer"/>
      <s>
        <w xml:id="doc.utt.3.w.1" set="leag-elements" class="wd">
          <t>*kwis</t>
          <pos class="X"/>
        </w>
        <w xml:id="doc.utt.3.w.2">
          <t>[sic]</t>
        </w>
        <w xml:id="doc.utt.3.w.3" set="leag-elements" class="wd">
          <t>😀</t>
          <pos class="SYM"/>
        </w>
      </s>
      <str xml:id="doc.utt.3.str.1" set="leag-comments" class="wd">
        <t class="current">a cough</t>
      </str>
    </utt>
    <foreign-data>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"added":["metadata","annotations","utterance-annotation leag-elements","provenance","processor leag","utterance-annotation leag-elements annotator leag","sentence-annotation","sentence-annotation annotator leag","token-annotation","token-annotation annotator leag","token-annotation leag-elements","token-annotation leag-elements annotator leag","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl","text-annotation https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl annotator leag","pos-annotation leag-tags","pos-annotation leag-tags annotator leag","lemma-annotation leag-tags","lemma-annotation leag-tags annotator leag","string-annotation leag-comments","string-annotation leag-comments annotator leag","string-annotation leag-elements","string-annotation leag-elements annotator leag","morphological-annotation leag-elements","morphological-annotation leag-elements annotator leag","dependency-annotation leag-tags","dependency-annotation leag-tags annotator leag","dependency-annotation leag-elements","dependency-annotation leag-elements annotator leag","chunking-annotation","chunking-annotation annotator leag"],"header":["70ed3183",null]}</file>
        <hint for="doc.utt.1">{"pairs":["type","start",["end","end","2500","0:00:02.500"],"ft"]}</hint>
        <hint for="doc.utt.1.w.1">{"pairs":[["cat","pos",null,null],["stem","lemma",null,null]]}</hint>
        <hint for="doc.utt.1.w.2">{"pairs":[["cat","pos",null,null],["stem","lemma",null,null],["doubt",null,null,"yes"]]}</hint>
        <hint for="doc.utt.1.w.3">{"pairs":[["cat","pos",null,null],["doubt",null,null,"a|b"]]}</hint>
        <hint for="doc.utt.1.w.4 doc.utt.2.w.1 doc.utt.2.w.2 doc.utt.3.w.3">{"pairs":[["cat","pos",null,null]]}</hint>
        <hint for="doc.utt.2 doc.utt.3">{"pairs":["type","start","end"]}</hint>
        <hint for="doc.utt.3.w.1">{"pairs":[["cat","pos",null,null],["stem",null,null,""]]}</hint>
        <hint for="doc.utt.1.dependency.1 doc.utt.1.dependency.2 doc.utt.1.dependency.3">{"name":"dep","drop":{"set":null},"pairs":[["rel","class",null,null]]}</hint>
        <hint for="doc.utt.1.chunk.1 doc.utt.1.chunk.2">{"layers":["phrases"]}</hint>
        <hint for="doc.utt.1.w.2.str.1">{"move":[-2,-2]}</hint>
        <hint for="doc.utt.3.str.1">{"move":[-8,-8],"aside":true}</hint>
        <hint for="doc.utt.1.w.2#">{"ids":["gel",null]}</hint>
        <hint for="doc.utt.2.w.1#">{"ids":["evet",null]}</hint>
        <hint for="doc.utt.1/s1 doc.utt.2/s1 doc.utt.3/s1 doc.utt.3.w.2">{"bare":true}</hint>
      </hints>
    </foreign-data>
  </speech>
</FoLiA>
