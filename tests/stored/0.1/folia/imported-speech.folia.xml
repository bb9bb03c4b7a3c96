<?xml version="1.0" encoding="UTF-8"?>
<FoLiA xmlns="http://ilk.uvt.nl/folia" xmlns:xlink="http://www.w3.org/1999/xlink" xml:id="d" version="2.0.0">
  <metadata type="native">
    <annotations>
      <text-annotation/>
      <phon-annotation/>
      <utterance-annotation/>
      <token-annotation/>
      <event-annotation set="noises"/>
      <timesegment-annotation set="timing"/>
      <phonological-annotation/>
      <description-annotation/>
    </annotations>
  </metadata>
  <speech xml:id="d.speech" src="quay.wav">
    <utt xml:id="d.utt.1" speaker="A" begintime="00:00:00.500" endtime="00:00:01.750">
      <ph>gʊd naɪt</ph>
      <w xml:id="d.utt.1.w.1">
        <t>good</t>
        <ph offset="0">gʊd</ph>
        <phonology>
          <phoneme>
            <ph>g</ph>
          </phoneme>
          <phoneme>
            <ph>ʊd</ph>
          </phoneme>
        </phonology>
      </w>
      <w xml:id="d.utt.1.w.2" begintime="00:00:01.000" endtime="00:00:01.750">
        <t>night</t>
        <ph offset="4">naɪt</ph>
      </w>
      <timing>
        <timesegment class="stress" begintime="00:00:01.000" endtime="00:00:01.200">
          <wref id="d.utt.1.w.2" t="night"/>
        </timesegment>
      </timing>
    </utt>
    <event class="door" begintime="00:00:02.000" endtime="00:00:02.100">
      <desc>a door shuts</desc>
    </event>
    <utt xml:id="d.utt.2" speaker="B">
      <ph>m</ph>
    </utt>
  </speech>
</FoLiA>
