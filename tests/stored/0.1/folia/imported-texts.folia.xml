<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.3">
  <metadata>
    <annotations>
      <text-annotation/>
      <token-annotation/>
      <sentence-annotation/>
      <paragraph-annotation/>
      <division-annotation/>
      <string-annotation/>
      <style-annotation/>
      <linebreak-annotation/>
      <hyphenation-annotation/>
      <correction-annotation/>
      <entity-annotation/>
      <syntax-annotation/>
      <dependency-annotation/>
      <coreference-annotation/>
      <relation-annotation/>
      <morphological-annotation/>
      <hiddentoken-annotation/>
      <table-annotation/>
      <alternative-annotation/>
      <description-annotation/>
      <comment-annotation/>
      <utterance-annotation/>
      <phon-annotation/>
      <metric-annotation/>
      <hspace-annotation/>
      <gap-annotation/>
      <rawcontent-annotation/>
      <whitespace-annotation/>
      <quote-annotation/>
      <part-annotation/>
      <pos-annotation set="tags"/>
      <lemma-annotation set="lemmas"/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <p>
      <t>one two</t>
    </p>
    <p>
      <t xml:space="preserve"> one  two</t>
    </p>
    <p>
      <t xml:space="preserve">one
two<br/>x</t>
    </p>
    <p xml:space="preserve">
      <s>
        <t>a  b</t>
      </s>
    </p>
    <p>
      <t>one<br/>two <br newpage="yes"/> three<br/></t>
    </p>
    <p>
      <t>bro<t-hbr>-</t-hbr>ken<t-hspace/>up</t>
    </p>
    <p>
      <t>a <t-style class="b"><feat subset="x" class="y"/>b <t-str>c</t-str></t-style><!-- n --> d</t>
    </p>
    <s>
      <t>one <t-style class="i">two </t-style> <br/>three</t>
      <w xml:id="d.s.8.w.1">
        <t>one</t>
      </w>
      <w xml:id="d.s.8.w.2">
        <t>two</t>
      </w>
      <w xml:id="d.s.8.w.3">
        <t>three</t>
      </w>
    </s>
    <s>
      <t>one two</t>
      <w xml:id="d.s.9.w.1">
        <t>one</t>
      </w>
      <w xml:id="d.s.9.w.2">
        <t>two</t>
      </w>
    </s>
    <s>
      <t>😀😀 x</t>
      <w>
        <t offset="0">😀😀</t>
      </w>
      <w>
        <t offset="3">x</t>
      </w>
    </s>
    <s>
      <t>cé x</t>
      <w>
        <t offset="0">cé</t>
      </w>
      <w>
        <t offset="3">x</t>
      </w>
    </s>
    <table>
      <row>
        <cell/>
        <cell>
          <t>a</t>
        </cell>
        <cell n="2"/>
        <cell/>
      </row>
      <row>
        <cell/>
      </row>
    </table>
    <s>
      <w>
        <t>a</t>
      </w>
      <correction>
        <original>
          <w>
            <t>b</t>
          </w>
        </original>
      </correction>
      <w>
        <t>c</t>
      </w>
    </s>
    <s>
      <w>
        <t>a</t>
        <correction>
          <suggestion>
            <t>z</t>
          </suggestion>
          <suggestion>
            <t>b</t>
          </suggestion>
        </correction>
      </w>
    </s>
    <s>
      <t class="ocr">Iike it</t>
      <t>like it</t>
      <w>
        <t class="ocr" offset="0">Iike</t>
        <t>like</t>
      </w>
      <w>
        <t>it</t>
        <t class="ocr" offset="5">it</t>
      </w>
    </s>
    <p>
      <t>a cat, a cat</t>
      <str>
        <t offset="9">cat</t>
      </str>
      <str>
        <t>a</t>
      </str>
      <str>
        <t>dog</t>
      </str>
    </p>
    <p>
      <t>A. B.</t>
      <s>
        <t>A.</t>
      </s>
      <s>
        <t>B.</t>
      </s>
      <str>
        <t offset="1">. B</t>
      </str>
    </p>
    <w>
      <t>ran</t>
      <morphology>
        <morpheme>
          <t>run</t>
        </morpheme>
        <morpheme class="past"/>
      </morphology>
      <morphology>
        <morpheme>
          <t>r</t>
        </morpheme>
        <morpheme>
          <t>an</t>
          <morpheme>
            <t>a</t>
          </morpheme>
          <morpheme>
            <t>n</t>
          </morpheme>
        </morpheme>
      </morphology>
    </w>
    <w>
      <t>a</t>
      <morphology>
        <morpheme>
          <morpheme>
            <t>a</t>
          </morpheme>
          <morpheme/>
        </morpheme>
      </morphology>
    </w>
    <s>
      <hiddenw xml:id="h20"/>
      <w xml:id="w20">
        <t>a</t>
      </w>
      <coreferences>
        <coreferencechain>
          <coreferencelink>
            <wref id="h20"/>
            <wref id="w20"/>
            <hd>
              <wref id="w20"/>
            </hd>
          </coreferencelink>
        </coreferencechain>
      </coreferences>
    </s>
    <w>
      <t>a</t>
      <pos class="X"/>
      <alt>
        <pos class="Z"/>
      </alt>
      <alt>
        <pos class="Y"/>
      </alt>
    </w>
    <w>
      <t>a</t>
      <feat subset="pos" class="1"/>
      <feat subset="k" class="2"/>
      <feat subset="k" class=""/>
      <feat subset="t" class="no"/>
      <metric class="x" value="1"/>
      <desc>b</desc>
    </w>
    <p>
      <t>a</t>
      <foreign-data>
        <z xmlns="urn:z" xmlns:ns0="urn:y" ns0:k="1">b <i xmlns="">c</i></z>
      </foreign-data>
      <foreign-data>
        <a xmlns="urn:z"/>
      </foreign-data>
    </p>
    <p>
      <t> </t>
    </p>
    <p>
      <t>a</t>
    </p>
    <gap class="cover">
      <content> raw
  text </content>
    </gap>
    <p>
      <t>a</t>
    </p>
    <p>
      <t><t-str xlink:href="a">a</t-str><t-str xlink:href="b" xlink:type="locator">b</t-str><t-str xlink:href="c" xlink:type="simple">c</t-str><t-str xlink:type="">d</t-str></t>
    </p>
    <gap>
      <part>
        <t>torn</t>
      </part>
    </gap>
    <p>
      <t>a</t>
    </p>
    <w>
      <t>a</t>
      <alt exclusive="yes">
        <pos class="Z"/>
      </alt>
    </w>
    <s>
      <t>a</t>
      <part>
        <hiddenw space="no">
          <t>b</t>
        </hiddenw>
        <hiddenw>
          <t>c</t>
        </hiddenw>
      </part>
    </s>
    <s>
      <w>
        <t>a</t>
      </w>
      <entities>
        <correction>
          <new>
            <t>b</t>
          </new>
        </correction>
      </entities>
    </s>
    <p>
      <t>a</t>
    </p>
    <whitespace/>
    <br pagenr="9"/>
    <br pagenr="10"/>
    <p>
      <t>b</t>
    </p>
    <s xml:id="a32">
      <t>a</t>
      <relation class="z">
        <xref id="b32" type="s"/>
      </relation>
      <relation xlink:href="x.xml" xlink:type="simple">
        <xref id="q" type="s"/>
      </relation>
    </s>
    <s xml:id="b32">
      <t>b</t>
    </s>
  </text>
</FoLiA>
