package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.Draft;
import boveda.settlement.desk.Letter;
import boveda.settlement.repo.margin.MarginCall;
import com.prowidesoftware.swift.model.mx.dic.MarginCallRequestV05;

/** colr.003, a margin call. Party A is the creditor and party B the debtor. */
final class MarginCalls {
  private static final Definition CALL =
      Definition.of("colr.003", "MrgnCallReq", MarginCallRequestV05.class);

  private MarginCalls() {}

  static Draft call(Letter letter, MarginCall call) {
    Draft body = Draft.of(CALL).id("TxId", letter.reference());
    body.at("Oblgtn")
        .put("PtyA/AnyBIC", call.creditor().bic())
        .put("PtyB/AnyBIC", call.debtor().bic())
        .put("CollAcctId/Id", call.creditor().account() + "/" + call.debtor().account())
        .put("XpsrTp", "REPO")
        .put("ValtnDt/Dt", call.valuationDate());
    Draft result = body.at("MrgnCallRslt/MrgnCallRslt/MrgnCallAmt");
    Figures.amount(result, "DueToPtyA", call.amount());
    result.text(
        "AddtlInf",
        "Valuation "
            + call.valuation()
            + ", above a threshold of "
            + call.threshold()
            + (call.dueBy() == null ? "" : ", due by " + call.dueBy()),
        210);
    Figures.amount(body, "MrgnDtlsDueToA/XpsdAmtPtyA", call.amount());
    Draft required = body.at("RqrmntDtlsDueToA/MrgnRqrmnt/VartnMrgnRqrmnt");
    Figures.amount(required, "DlvrMrgnAmt", call.amount().minus(call.returnAmount()));
    if (call.returnAmount().isPositive()) {
      Figures.amount(required, "RtrMrgnAmt", call.returnAmount());
    }
    return body;
  }
}
