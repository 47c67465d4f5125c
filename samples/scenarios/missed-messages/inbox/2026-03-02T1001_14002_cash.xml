<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.060.001.07">
  <AcctRptgReq>
    <GrpHdr><MsgId>CEI-Q2</MsgId><CreDtTm>2026-03-02T10:01:00-06:00</CreDtTm></GrpHdr>
    <RptgReq>
      <ReqdMsgNmId>camt.052.001.13</ReqdMsgNmId>
      <Acct><Id><Othr><Id>902180000000140027</Id></Othr></Id></Acct>
      <AcctOwnr><Agt><FinInstnId><BICFI>CEIBMXMMXXX</BICFI></FinInstnId></Agt></AcctOwnr>
    </RptgReq>
  </AcctRptgReq>
</Document>
