<?xml version="1.0" encoding="UTF-8"?>
<Envelope>
  <AppHdr xmlns="urn:iso:std:iso:20022:tech:xsd:head.001.001.02">
    <Fr><FIId><FinInstnId><BICFI>CEIBMXMMXXX</BICFI></FinInstnId></FIId></Fr>
    <To><FIId><FinInstnId><BICFI>INDEMXMMXXX</BICFI></FinInstnId></FIId></To>
    <BizMsgIdr>CEI-Q1</BizMsgIdr>
    <MsgDefIdr>semt.021.001.08</MsgDefIdr>
    <CreDt>2026-03-02T16:00:00Z</CreDt>
  </AppHdr>
  <Document xmlns="urn:iso:std:iso:20022:tech:xsd:semt.021.001.08">
    <SctiesStmtQry>
      <StmtReqd><Nb><LngNb>semt.017.001.13</LngNb></Nb></StmtReqd>
      <SfkpgAcct><Id>140020001</Id></SfkpgAcct>
    </SctiesStmtQry>
  </Document>
</Envelope>
