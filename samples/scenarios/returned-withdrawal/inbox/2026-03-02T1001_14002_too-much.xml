<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pacs.009.001.12">
  <FICdtTrf>
    <GrpHdr>
      <MsgId>CEI-2</MsgId>
      <CreDtTm>2026-03-02T10:00:00-06:00</CreDtTm>
      <NbOfTxs>1</NbOfTxs>
      <SttlmInf><SttlmMtd>CLRG</SttlmMtd></SttlmInf>
    </GrpHdr>
    <CdtTrfTxInf>
      <PmtId><InstrId>CEI-2</InstrId><EndToEndId>CEI-2</EndToEndId></PmtId>
      <IntrBkSttlmAmt Ccy="MXN">30000.01</IntrBkSttlmAmt>
      <IntrBkSttlmDt>2026-03-02</IntrBkSttlmDt>
      <Dbtr><FinInstnId><BICFI>CEIBMXMMXXX</BICFI></FinInstnId></Dbtr>
      <Cdtr><FinInstnId><BICFI>ENCIMXMMXXX</BICFI></FinInstnId></Cdtr>
    </CdtTrfTxInf>
  </FICdtTrf>
</Document>
