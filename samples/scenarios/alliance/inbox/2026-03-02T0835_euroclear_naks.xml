<?xml version="1.0" encoding="UTF-8"?>
<Saa:DataPDU xmlns:Saa="urn:swift:saa:xsd:saa.2.0">
  <Saa:Header>
    <Saa:TransmissionReport>
      <Saa:SenderReference>0000000001</Saa:SenderReference>
      <Saa:NetworkDeliveryStatus>NetworkNacked</Saa:NetworkDeliveryStatus>
      <Saa:Interventions>
        <Saa:Intervention>
          <Saa:IntvCategory>TransmissionReport</Saa:IntvCategory>
          <Saa:Contents>{1:F21INDEMXMMAXXX0001000001}{4:{177:2603020834}{451:1}{405:H50}}</Saa:Contents>
        </Saa:Intervention>
      </Saa:Interventions>
    </Saa:TransmissionReport>
  </Saa:Header>
</Saa:DataPDU>
<?xml version="1.0" encoding="UTF-8"?>
<Saa:DataPDU xmlns:Saa="urn:swift:saa:xsd:saa.2.0">
  <Saa:Header>
    <Saa:TransmissionReport>
      <Saa:SenderReference>0000000002</Saa:SenderReference>
      <Saa:NetworkDeliveryStatus>NetworkNacked</Saa:NetworkDeliveryStatus>
      <Saa:Interventions>
        <Saa:Intervention>
          <Saa:IntvCategory>TransmissionReport</Saa:IntvCategory>
          <Saa:Contents>{1:F21INDEMXMMAXXX0001000002}{4:{177:2603020834}{451:1}{405:T27019}}</Saa:Contents>
        </Saa:Intervention>
      </Saa:Interventions>
    </Saa:TransmissionReport>
  </Saa:Header>
</Saa:DataPDU>
