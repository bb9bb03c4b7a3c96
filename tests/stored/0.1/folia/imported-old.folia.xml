<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="view.xsl"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="0.10.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://ilk.uvt.nl/folia folia.xsd">
  <metadata type="cmdi" src="d.cmdi.xml">
    <annotations>
      <token-annotation annotator="splitter" annotatortype="auto"/>
      <pos-annotation set="tags" annotator="tagger" datetime="2012-03-04T05:06:07"/>
      <errordetection-annotation set="errors"/>
      <alignment-annotation set="pairs"/>
      <complexalignment-annotation/>
      <event-annotation set="posts"/>
    </annotations>
  </metadata>
  <text xml:id="d.text">
    <event xml:id="d.event.1" class="post" actor="a1" begindatetime="2012-03-04T05:06:07">
      <s xml:id="d.s.1">
        <t>nets  mendet</t>
        <w xml:id="d.s.1.w.1">
          <t offset="0">nets</t>
          <pos class="N" annotator="checker" annotatortype="manual"/>
        </w>
        <w xml:id="d.s.1.w.2">
          <t offset="6">mendet</t>
          <pos class="V"/>
          <errordetection class="typo"/>
          <alignment class="verb">
            <aref id="d.s.1.w.1" type="w"/>
          </alignment>
        </w>
        <complexalignments>
          <complexalignment>
            <alignment>
              <aref id="d.s.1.w.1" type="w" t="nets"/>
            </alignment>
          </complexalignment>
        </complexalignments>
      </s>
      <whitespace/>
      <list>
        <listitem>
          <t>twine</t>
        </listitem>
      </list>
    </event>
  </text>
</FoLiA>
