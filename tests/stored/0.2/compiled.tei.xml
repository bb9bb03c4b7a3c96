<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>compiled</title>
      </titleStmt>
      <publicationStmt>
        <p>Unpublished.</p>
      </publicationStmt>
      <sourceDesc>
        <p>Compiled from LeAG.</p>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <listPrefixDef>
        <prefixDef ident="ud-syn" matchPattern="([^_]+).*" replacementPattern="https://universaldependencies.org/u/dep/$1.html"/>
      </listPrefixDef>
    </encodingDesc>
  </teiHeader>
  <text>
    <body>
      <u n="tx@Ana" ana="#leag.f1" start="#leag.t1" end="#leag.t2" xml:id="leag.7"><seg type="chunk" ana="#leag.f5" xml:id="leag.13"><w type="wd" pos="NOUN" lemma="tekne" xml:id="leag.2">Tekne</w></seg> <seg type="chunk" ana="#leag.f6" xml:id="leag.14"><w type="wd" pos="VERB" lemma="gel" xml:id="leag.1"><m type="mb" ana="#leag.f2">gel</m><note type="mb"><m type="mb" ana="#leag.f3">-DI</m></note>di</w> <w type="wd" pos="PART" xml:id="leag.3">mi</w></seg><w type="wd" pos="PUNCT" xml:id="leag.4">?</w></u>
      <u n="tx@Ben" ana="#leag.f4" start="#leag.t3" end="#leag.t4"><w type="wd" pos="INTJ" xml:id="leag.5">Evet</w> <w type="wd" pos="ADV" xml:id="leag.6">dün<note>or <seg type="reading">düğün</seg>?</note></w></u>
      <u n="tx@Ben" ana="#leag.f4" start="#leag.t5" end="#leag.t6"><w type="wd" pos="X" lemma="" xml:id="leag.8">*kwis</w><note type="wd">a cough</note> [sic] <w type="wd" pos="SYM" xml:id="leag.9">😀</w></u>
    </body>
  </text>
  <standOff type="leag">
    <fs xml:id="leag.f1">
      <f name="type"><string>question</string></f>
      <f name="ft"><string>Has the boat come?</string></f>
    </fs>
    <fs xml:id="leag.f2">
      <f name="ge"><string>come</string></f>
    </fs>
    <fs xml:id="leag.f3">
      <f name="ge"><string>PST</string></f>
    </fs>
    <fs xml:id="leag.f4">
      <f name="type"><string>answer</string></f>
    </fs>
    <fs xml:id="leag.f5">
      <f name="type"><string>NP</string></f>
    </fs>
    <fs xml:id="leag.f6">
      <f name="type"><string>VP</string></f>
    </fs>
    <linkGrp targFunc="head argument">
      <link type="dep" target="#leag.1 #leag.2" ana="ud-syn:nsubj" xml:id="leag.10"/>
      <link type="dep" target="#leag.1 #leag.3" ana="ud-syn:aux" xml:id="leag.11"/>
      <link type="dep" target="#leag.1 #leag.4" ana="ud-syn:punct" xml:id="leag.12"/>
      <link type="dep" target="#leag.5 #leag.6"/>
    </linkGrp>
    <timeline unit="ms" origin="#leag.t1">
      <when xml:id="leag.t1" absolute="00:00:00"/>
      <when xml:id="leag.t2" interval="2500" since="#leag.t1"/>
      <when xml:id="leag.t3" interval="2600" since="#leag.t1"/>
      <when xml:id="leag.t4" interval="4100" since="#leag.t1"/>
      <when xml:id="leag.t5" interval="4200" since="#leag.t1"/>
      <when xml:id="leag.t6" interval="5000" since="#leag.t1"/>
    </timeline>
    <xenoData>
      <hints xmlns="urn:leag:hints" version="1">
        <file>{"names":{"tx@Ana":"tx@Ana","wd":"wd","mb":"mb","tx@Ben":"tx@Ben","reading":"reading","chunk":"chunk","dep":"dep"},"supplied":"c531cff2"}</file>
        <hint for="leag.7">{"pairs":["type","start",["end","end","2500","0:00:02.500"],"ft"]}</hint>
        <hint for="leag.2 leag.8">{"pairs":[["cat","pos",null,null],["stem","lemma",null,null]]}</hint>
        <hint for="leag.1">{"pairs":[["cat","pos",null,null],["stem","lemma",null,null],["doubt",null,null,"yes"]]}</hint>
        <hint for="leag.3">{"pairs":[["cat","pos",null,null],["doubt",null,null,"a|b"]]}</hint>
        <hint for="leag.4 leag.5 leag.6 leag.9">{"pairs":[["cat","pos",null,null]]}</hint>
        <hint for="leag.10 leag.11 leag.12">{"pairs":[["rel","relation",null,null]]}</hint>
        <hint for="leag.13+ leag.14+">{"layers":["phrases"]}</hint>
        <hint for="leag.1#">{"ids":["gel",null]}</hint>
        <hint for="leag.5#">{"ids":["evet",null]}</hint>
        <hint for="leag.13 leag.14">{"graft":true}</hint>
      </hints>
    </xenoData>
  </standOff>
</TEI>
