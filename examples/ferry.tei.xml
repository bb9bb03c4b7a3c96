<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" xml:lang="en">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>The Last Ferry</title>
      </titleStmt>
      <publicationStmt>
        <p>An example for leag.</p>
      </publicationStmt>
      <sourceDesc>
        <listWit>
          <witness xml:id="A">The draft</witness>
          <witness xml:id="B">The fair copy</witness>
        </listWit>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <lg type="quatrain">
        <l n="1"><s>The ferry leaves.</s> <s part="I"><persName>Marta</persName> waits</s></l>
        <pb n="12"/>
        <l n="2"><s part="F">beside the <choice><sic>roap</sic><corr>rope</corr></choice>.</s></l>
        <l n="3">A heron <delSpan rend="strike" spanTo="#d1"/>stands, and then</l>
        <l n="4">it<anchor xml:id="d1"/> <app><lem wit="#B">lifts</lem><rdg wit="#A">flies</rdg></app>.<note>In pencil.</note></l>
      </lg>
    </body>
  </text>
</TEI>
