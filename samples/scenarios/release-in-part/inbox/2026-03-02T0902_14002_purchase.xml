<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:sese.023.001.12">
  <SctiesSttlmTxInstr>
    <TxId>CEI-1</TxId>
    <SttlmTpAndAddtlParams>
      <SctiesMvmntTp>RECE</SctiesMvmntTp>
      <Pmt>APMT</Pmt>
    </SttlmTpAndAddtlParams>
    <TradDtls>
      <TradDt><Dt><Dt>2026-03-02</Dt></Dt></TradDt>
      <SttlmDt><Dt><Dt>2026-03-02</Dt></Dt></SttlmDt>
    </TradDtls>
    <FinInstrmId><ISIN>MX0MUE000015</ISIN></FinInstrmId>
    <QtyAndAcctDtls>
      <SttlmQty><Qty><Unit>3000</Unit></Qty></SttlmQty>
      <SfkpgAcct><Id>140020001</Id></SfkpgAcct>
    </QtyAndAcctDtls>
    <SttlmParams>
      <SctiesTxTp><Cd>TRAD</Cd></SctiesTxTp>
    </SttlmParams>
    <DlvrgSttlmPties>
      <Dpstry><Id><AnyBIC>INDEMXMMXXX</AnyBIC></Id></Dpstry>
      <Pty1>
        <Id><AnyBIC>CEDRMXMMXXX</AnyBIC></Id>
        <SfkpgAcct><Id>140010001</Id></SfkpgAcct>
      </Pty1>
    </DlvrgSttlmPties>
    <SttlmAmt><Amt Ccy="MXN">29500.00</Amt><CdtDbtInd>DBIT</CdtDbtInd></SttlmAmt>
  </SctiesSttlmTxInstr>
</Document>
