<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.5.0">
  <metadata type="dc">
    <annotations>
      <text-annotation set="readings"/>
      <division-annotation set="parts"/>
      <head-annotation/>
      <paragraph-annotation/>
      <string-annotation/>
      <style-annotation set="fonts"/>
      <linebreak-annotation/>
      <hyphenation-annotation/>
      <hspace-annotation/>
      <correction-annotation set="fixes"/>
      <relation-annotation set="images"/>
      <lang-annotation set="languages"/>
      <note-annotation/>
      <reference-annotation/>
      <table-annotation/>
      <list-annotation/>
      <gap-annotation/>
      <rawcontent-annotation/>
      <figure-annotation/>
    </annotations>
    <foreign-data>
      <title xmlns="http://purl.org/dc/elements/1.1/">Tide tables</title>
    </foreign-data>
    <submetadata xml:id="leaf" type="native">
      <meta id="leaf">4r</meta>
    </submetadata>
  </metadata>
  <text xml:id="d.text">
    <gap>
      <content> cover &lt;torn&gt;
</content>
    </gap>
    <div xml:id="d.div.1" class="page" metadata="leaf">
      <head>
        <t><t-style class="bold"><feat subset="size" class="12"/><t-lang class="eng"/>High<t-hspace/>water</t-style></t>
      </head>
      <p xml:id="d.p.1">
        <t>The tide turns at dusk</t>
        <t class="OCR">Tbe tide tums at dusk</t>
        <lang class="eng"/>
        <str xml:id="d.str.1">
          <correction>
            <new>
              <t offset="0">The</t>
            </new>
            <original>
              <t class="OCR" offset="0">Tbe</t>
            </original>
            <suggestion n="1/2">
              <t>Toe</t>
            </suggestion>
          </correction>
        </str>
        <str xml:id="d.str.2">
          <t offset="4">tide</t>
          <t class="OCR" offset="4">tide</t>
          <relation class="box" xlink:href="page.xml" xlink:type="simple">
            <xref id="b2" type="str"/>
          </relation>
        </str>
      </p>
      <br newpage="yes" pagenr="5"/>
      <p xml:id="d.p.2">
        <t>Har<t-hbr/>bour dues<t-ref id="n1">1</t-ref><br/>are <!-- faint --><t-str xml:id="d.t.1" xlink:href="dues.html" xlink:type="simple">paid</t-str></t>
      </p>
      <note xml:id="n1">
        <t xml:space="preserve">In  coin</t>
      </note>
      <table>
        <tablehead>
          <row>
            <cell>
              <t>Day</t>
            </cell>
            <cell/>
          </row>
        </tablehead>
        <row>
          <cell>
            <t>1</t>
          </cell>
          <cell>
            <t>6.10</t>
          </cell>
        </row>
      </table>
      <list>
        <item n="1">
          <label>
            <t>a)</t>
          </label>
          <p>
            <t>Rope</t>
          </p>
        </item>
      </list>
      <figure src="chart.png">
        <caption>
          <t>A chart</t>
        </caption>
      </figure>
    </div>
  </text>
</FoLiA>
