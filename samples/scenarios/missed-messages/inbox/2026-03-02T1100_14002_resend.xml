<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:admi.006.001.01">
  <RsndReq>
    <MsgHdr><MsgId>CEI-GAP</MsgId></MsgHdr>
    <RsndSchCrit>
      <SeqRg><FrToSeq><FrSeq>1</FrSeq><ToSeq>1</ToSeq></FrToSeq></SeqRg>
      <Rcpt><Id><AnyBIC>CEIBMXMMXXX</AnyBIC></Id></Rcpt>
    </RsndSchCrit>
  </RsndReq>
</Document>
