<?xml version="1.0" encoding="UTF-8"?>
<Saa:DataPDU xmlns:Saa="urn:swift:saa:xsd:saa.2.0">
  <Saa:Header>
    <Saa:Message>
      <Saa:SenderReference>EB-1</Saa:SenderReference>
      <Saa:MessageIdentifier>fin.546</Saa:MessageIdentifier>
      <Saa:Format>MT</Saa:Format>
      <Saa:Sender><Saa:BIC12>MGTCBEBEAXXX</Saa:BIC12></Saa:Sender>
      <Saa:Receiver><Saa:BIC12>INDEMXMMXXXX</Saa:BIC12></Saa:Receiver>
    </Saa:Message>
  </Saa:Header>
  <Saa:Body>
DQo6MTZSOkdFTkwNCjoyMEM6OlNFTUUvL0VCLTENCjoyM0c6TkVXTQ0KOjE2UjpMSU5LDQo6MjBD
OjpSRUxBLy8wMDAwMDAwMDAxDQo6MTZTOkxJTksNCjoxNlM6R0VOTA0KOjE2UjpUUkFEREVUDQo6
OThBOjpFU0VULy8yMDI2MDMwMg0KOjM1QjpJU0lOIERFMDAwTVVFMDAzMA0KOjE2UzpUUkFEREVU
DQo6MTZSOkZJQUMNCjozNkI6OkVTVFQvL1VOSVQvMTAwMCwNCjo5N0E6OlNBRkUvLzIzMzEwDQo6
MTZTOkZJQUMNCjoxNlI6U0VUREVUDQo6MjJGOjpTRVRSLy9UUkFEDQo6MTZSOlNFVFBSVFkNCjo5
NVI6OlJFQUcvRUNMUi81NTAxMg0KOjE2UzpTRVRQUlRZDQo6MTZSOlNFVFBSVFkNCjo5NVA6OlBT
RVQvL01HVENCRUJFWFhYDQo6MTZTOlNFVFBSVFkNCjoxNlM6U0VUREVU
  </Saa:Body>
</Saa:DataPDU>
