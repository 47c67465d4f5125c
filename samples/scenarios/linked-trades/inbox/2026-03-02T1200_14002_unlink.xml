<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:sese.030.001.10">
  <SctiesSttlmCondsModReq>
    <SfkpgAcct><Id>140020001</Id></SfkpgAcct>
    <ReqDtls>
      <Ref><AcctOwnrTxId>CEI-4</AcctOwnrTxId></Ref>
      <Lkg><Cd>UNLK</Cd></Lkg>
      <Lnkgs><PrcgPos><Cd>AFTE</Cd></PrcgPos><Ref><SctiesSttlmTxId>CEI-9</SctiesSttlmTxId></Ref></Lnkgs>
    </ReqDtls>
  </SctiesSttlmCondsModReq>
</Document>
