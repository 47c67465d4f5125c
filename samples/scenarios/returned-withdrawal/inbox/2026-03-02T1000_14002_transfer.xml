<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pacs.009.001.12">
  <FICdtTrf>
    <GrpHdr>
      <MsgId>CEI-1</MsgId>
      <CreDtTm>2026-03-02T10:00:00-06:00</CreDtTm>
      <NbOfTxs>1</NbOfTxs>
      <SttlmInf><SttlmMtd>CLRG</SttlmMtd></SttlmInf>
    </GrpHdr>
    <CdtTrfTxInf>
      <PmtId><InstrId>CEI-1</InstrId><EndToEndId>CEI-1</EndToEndId></PmtId>
      <IntrBkSttlmAmt Ccy="MXN">20000.00</IntrBkSttlmAmt>
      <IntrBkSttlmDt>2026-03-02</IntrBkSttlmDt>
      <Dbtr><FinInstnId><BICFI>CEIBMXMMXXX</BICFI></FinInstnId></Dbtr>
      <Cdtr><FinInstnId><BICFI>ENCIMXMMXXX</BICFI></FinInstnId></Cdtr>
    </CdtTrfTxInf>
  </FICdtTrf>
</Document>
