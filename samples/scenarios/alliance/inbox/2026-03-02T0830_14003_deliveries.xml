<?xml version="1.0" encoding="UTF-8"?>
<Saa:DataPDU xmlns:Saa="urn:swift:saa:xsd:saa.2.0">
  <Saa:Header>
    <Saa:Message>
      <Saa:SenderReference>ENC-1</Saa:SenderReference>
      <Saa:MessageIdentifier>fin.542</Saa:MessageIdentifier>
      <Saa:Format>MT</Saa:Format>
      <Saa:Sender><Saa:BIC12>ENCIMXMMAXXX</Saa:BIC12></Saa:Sender>
      <Saa:Receiver><Saa:BIC12>INDEMXMMXXXX</Saa:BIC12></Saa:Receiver>
    </Saa:Message>
  </Saa:Header>
  <Saa:Body>
DQo6MTZSOkdFTkwNCjoyMEM6OlNFTUUvL0VOQy0xDQo6MjNHOk5FV00NCjoxNlM6R0VOTA0KOjE2
UjpUUkFEREVUDQo6OThBOjpTRVRULy8yMDI2MDMwMg0KOjk4QTo6VFJBRC8vMjAyNjAzMDINCjoz
NUI6SVNJTiBERTAwME1VRTAwMzANCjoxNlM6VFJBRERFVA0KOjE2UjpGSUFDDQo6MzZCOjpTRVRU
Ly9VTklULzEwMDAsDQo6OTdBOjpTQUZFLy8xNDAwMzAwMDENCjoxNlM6RklBQw0KOjE2UjpTRVRE
RVQNCjoyMkY6OlNFVFIvL1RSQUQNCjoxNlI6U0VUUFJUWQ0KOjk1Ujo6UkVBRy9FQ0xSLzU1MDEy
DQo6MTZTOlNFVFBSVFkNCjoxNlI6U0VUUFJUWQ0KOjk1UDo6UFNFVC8vTUdUQ0JFQkVYWFgNCjox
NlM6U0VUUFJUWQ0KOjE2UzpTRVRERVQ=
  </Saa:Body>
</Saa:DataPDU>
<?xml version="1.0" encoding="UTF-8"?>
<Saa:DataPDU xmlns:Saa="urn:swift:saa:xsd:saa.2.0">
  <Saa:Header>
    <Saa:Message>
      <Saa:SenderReference>ENC-2</Saa:SenderReference>
      <Saa:MessageIdentifier>fin.542</Saa:MessageIdentifier>
      <Saa:Format>MT</Saa:Format>
      <Saa:Sender><Saa:BIC12>ENCIMXMMAXXX</Saa:BIC12></Saa:Sender>
      <Saa:Receiver><Saa:BIC12>INDEMXMMXXXX</Saa:BIC12></Saa:Receiver>
    </Saa:Message>
  </Saa:Header>
  <Saa:Body>
DQo6MTZSOkdFTkwNCjoyMEM6OlNFTUUvL0VOQy0yDQo6MjNHOk5FV00NCjoxNlM6R0VOTA0KOjE2
UjpUUkFEREVUDQo6OThBOjpTRVRULy8yMDI2MDMwMg0KOjk4QTo6VFJBRC8vMjAyNjAzMDINCjoz
NUI6SVNJTiBERTAwME1VRTAwMzANCjoxNlM6VFJBRERFVA0KOjE2UjpGSUFDDQo6MzZCOjpTRVRU
Ly9VTklULzUwMCwNCjo5N0E6OlNBRkUvLzE0MDAzMDAwMQ0KOjE2UzpGSUFDDQo6MTZSOlNFVERF
VA0KOjIyRjo6U0VUUi8vVFJBRA0KOjE2UjpTRVRQUlRZDQo6OTVSOjpSRUFHL0VDTFIvNTUwMTIN
CjoxNlM6U0VUUFJUWQ0KOjE2UjpTRVRQUlRZDQo6OTVQOjpQU0VULy9NR1RDQkVCRVhYWA0KOjE2
UzpTRVRQUlRZDQo6MTZTOlNFVERFVA==
  </Saa:Body>
</Saa:DataPDU>
