<?xml version="1.0" encoding="UTF-8"?>
<Message>
  <AppHdr xmlns="urn:iso:std:iso:20022:tech:xsd:head.001.001.02">
    <Fr><FIId><FinInstnId><BICFI>CEIBMXMMXXX</BICFI></FinInstnId></FIId></Fr>
    <To><FIId><FinInstnId><BICFI>INDEMXMMXXX</BICFI></FinInstnId></FIId></To>
    <BizMsgIdr>CEI-1</BizMsgIdr>
    <MsgDefIdr>seev.033.001.13</MsgDefIdr>
    <CreDt>2026-03-02T17:00:00Z</CreDt>
  </AppHdr>
  <Document xmlns="urn:iso:std:iso:20022:tech:xsd:seev.033.001.13">
    <CorpActnInstr>
      <CorpActnGnlInf>
        <CorpActnEvtId>DVOP26002</CorpActnEvtId>
        <EvtTp><Cd>DVOP</Cd></EvtTp>
        <UndrlygScty><FinInstrmId><ISIN>DE000MUE0030</ISIN></FinInstrmId></UndrlygScty>
      </CorpActnGnlInf>
      <AcctDtls><SfkpgAcct>140020001</SfkpgAcct></AcctDtls>
      <CorpActnInstr>
        <OptnNb><Nb>002</Nb></OptnNb>
        <OptnTp><Cd>SECU</Cd></OptnTp>
        <SctiesQtyOrInstdAmt><SctiesQty><InstdQty><Qty><Unit>2000</Unit></Qty></InstdQty></SctiesQty></SctiesQtyOrInstdAmt>
      </CorpActnInstr>
    </CorpActnInstr>
  </Document>
</Message>
