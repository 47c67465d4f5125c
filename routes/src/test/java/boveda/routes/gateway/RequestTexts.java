package boveda.routes.gateway;

/** Requests and trades as members of the sample market write them. */
final class RequestTexts {
  static final String CEDRO = "14001";
  static final String CEIBA = "14002";

  private RequestTexts() {}

  /** From Cedro, with a bar for each line end. */
  static String fin(String type, String fields) {
    return "{1:F01CEDRMXMMAXXX0000000000}{2:I"
        + type
        + "INDEMXMMXXXXN}{4:\n:"
        + fields.replace("|", "\n:")
        + "\n-}";
  }

  /** The fields go before the account, and the sequences after GENL. */
  static String mt549(String reference, String number, String fields, String sequences) {
    return fin(
        "549",
        "16R:GENL|20C::SEME//"
            + reference
            + "|23G:NEWM|13A::REQU//"
            + number
            + fields
            + "|97A::SAFE//140010001|16S:GENL"
            + sequences);
  }

  static String status(String reference, String instruction) {
    return mt549(reference, "548", "", "|16R:REF|20C::RELA//" + instruction + "|16S:REF");
  }

  /** A transfer from Cedro's own account to that of its clients, which settles at once. */
  static String transfer(String reference, int titles) {
    return delivery(reference, titles, "CEDRMXMMXXX", "140010002");
  }

  static String delivery(String reference, int titles, String bic, String account) {
    return fin(
        "542",
        "16R:GENL|20C::SEME//"
            + reference
            + "|23G:NEWM|16S:GENL|16R:TRADDET|98A::SETT//20260302|98A::TRAD//20260302|35B:ISIN MX0MUE000015|16S:TRADDET"
            + "|16R:FIAC|36B::SETT//UNIT/"
            + titles
            + ",|97A::SAFE//140010001|16S:FIAC|16R:SETDET|22F::SETR//TRAD"
            + "|16R:SETPRTY|95P::REAG//"
            + bic
            + "|97A::SAFE//"
            + account
            + "|16S:SETPRTY|16R:SETPRTY|95P::PSET//INDEMXMMXXX|16S:SETPRTY|16S:SETDET");
  }

  static String deposit(String key, String amount) {
    return "{\"tipo\":\"aviso_liquidacion\",\"fechaOperacion\":\"2026-03-02\",\"claveRastreo\":\""
        + key
        + "\",\"institucionOrdenante\":\"40012\",\"cuentaBeneficiario\":\"902180000000140014\",\"monto\":\""
        + amount
        + "\"}\n";
  }

  static String json(String type, String reference, String keys) {
    return "{\"type\":\""
        + type
        + "\",\"reference\":\""
        + reference
        + "\","
        + keys.replace('\'', '"')
        + "}\n";
  }

  /** From Cedro, with a header. */
  static String iso(String id, String reference, String root, String body) {
    return """
        <Envelope><AppHdr xmlns="urn:iso:std:iso:20022:tech:xsd:head.001.001.02">
        <Fr><FIId><FinInstnId><BICFI>CEDRMXMMXXX</BICFI></FinInstnId></FIId></Fr>
        <To><FIId><FinInstnId><BICFI>INDEMXMMXXX</BICFI></FinInstnId></FIId></To>
        <BizMsgIdr>%2$s</BizMsgIdr><MsgDefIdr>%1$s</MsgDefIdr><CreDt>2026-03-02T09:00:00Z</CreDt></AppHdr>
        <Document xmlns="urn:iso:std:iso:20022:tech:xsd:%1$s"><%3$s>%4$s</%3$s></Document></Envelope>
        """
        .formatted(id, reference, root, body);
  }

  static String semt021(String reference, String type, String details) {
    return iso(
        "semt.021.001.08",
        reference,
        "SctiesStmtQry",
        "<StmtReqd><Nb><LngNb>"
            + type
            + "</LngNb></Nb></StmtReqd>"
            + details
            + "<SfkpgAcct><Id>140010001</Id></SfkpgAcct>");
  }

  static String sese021(String reference, String instruction) {
    return iso(
        "sese.021.001.07",
        reference,
        "SctiesTxStsQry",
        "<StsAdvcReqd><Nb><ShrtNb>548</ShrtNb></Nb><Refs><AcctOwnrTxId>"
            + instruction
            + "</AcctOwnrTxId></Refs></StsAdvcReqd>");
  }

  static String camt060(String reference, String type, String owner, String more) {
    return iso(
        "camt.060.001.05",
        reference,
        "AcctRptgReq",
        "<GrpHdr><MsgId>"
            + reference
            + "</MsgId><CreDtTm>2026-03-02T09:00:00</CreDtTm></GrpHdr><RptgReq><ReqdMsgNmId>"
            + type
            + "</ReqdMsgNmId><AcctOwnr><Agt><FinInstnId><BICFI>"
            + owner
            + "</BICFI></FinInstnId></Agt></AcctOwnr>"
            + more
            + "</RptgReq>");
  }

  static String admi006(String reference, String criteria, String recipient) {
    return iso(
        "admi.006.001.01",
        reference,
        "RsndReq",
        "<MsgHdr><MsgId>"
            + reference
            + "</MsgId></MsgHdr><RsndSchCrit>"
            + criteria
            + "<Rcpt><Id><AnyBIC>"
            + recipient
            + "</AnyBIC></Id></Rcpt></RsndSchCrit>");
  }
}
