<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:sese.030.001.10">
  <SctiesSttlmCondsModReq>
    <SfkpgAcct><Id>140020001</Id></SfkpgAcct>
    <ReqDtls>
      <Ref><AcctOwnrTxId>CEI-2</AcctOwnrTxId></Ref>
      <HldInd><Ind>false</Ind></HldInd>
    </ReqDtls>
    <AddtlInf><Qty><Unit>120</Unit></Qty></AddtlInf>
  </SctiesSttlmCondsModReq>
</Document>
