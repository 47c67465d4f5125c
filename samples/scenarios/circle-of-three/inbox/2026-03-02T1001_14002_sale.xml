<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:sese.023.001.12">
  <SctiesSttlmTxInstr>
    <TxId>CEI-2</TxId>
    <SttlmTpAndAddtlParams>
      <SctiesMvmntTp>DELI</SctiesMvmntTp>
      <Pmt>APMT</Pmt>
    </SttlmTpAndAddtlParams>
    <TradDtls>
      <TradDt><Dt><Dt>2026-03-02</Dt></Dt></TradDt>
      <SttlmDt><Dt><Dt>2026-03-02</Dt></Dt></SttlmDt>
    </TradDtls>
    <FinInstrmId><ISIN>MX0MUE000023</ISIN></FinInstrmId>
    <QtyAndAcctDtls>
      <SttlmQty><Qty><Unit>2000</Unit></Qty></SttlmQty>
      <SfkpgAcct><Id>140020001</Id></SfkpgAcct>
    </QtyAndAcctDtls>
    <SttlmParams>
      <SctiesTxTp><Cd>TRAD</Cd></SctiesTxTp>
      <PrtlSttlmInd>NPAR</PrtlSttlmInd>
    </SttlmParams>
    <RcvgSttlmPties>
      <Dpstry><Id><AnyBIC>INDEMXMMXXX</AnyBIC></Id></Dpstry>
      <Pty1>
        <Id><AnyBIC>ENCIMXMMXXX</AnyBIC></Id>
        <SfkpgAcct><Id>140030001</Id></SfkpgAcct>
      </Pty1>
    </RcvgSttlmPties>
    <SttlmAmt><Amt Ccy="MXN">98000.00</Amt><CdtDbtInd>CRDT</CdtDbtInd></SttlmAmt>
  </SctiesSttlmTxInstr>
</Document>
