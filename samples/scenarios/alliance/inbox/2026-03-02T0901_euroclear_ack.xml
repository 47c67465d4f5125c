<?xml version="1.0" encoding="UTF-8"?>
<Saa:DataPDU xmlns:Saa="urn:swift:saa:xsd:saa.2.0">
  <Saa:Header>
    <Saa:TransmissionReport>
      <Saa:SenderReference>0000000001</Saa:SenderReference>
      <Saa:NetworkDeliveryStatus>NetworkAcked</Saa:NetworkDeliveryStatus>
      <Saa:Interventions>
        <Saa:Intervention>
          <Saa:IntvCategory>TransmissionReport</Saa:IntvCategory>
          <Saa:Contents>{1:F21INDEMXMMAXXX0001000003}{4:{177:2603020900}{451:0}}</Saa:Contents>
        </Saa:Intervention>
      </Saa:Interventions>
    </Saa:TransmissionReport>
  </Saa:Header>
</Saa:DataPDU>
