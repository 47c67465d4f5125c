package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.Draft;
import boveda.settlement.desk.Refused;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementConditionModificationStatusAdviceV10;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionStatusAdviceV13;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionCancellationRequestStatusAdviceV08;
import java.util.List;

/** The status of an instruction (sese.024), a cancellation (sese.027) or a change (sese.031). */
final class Advices {
  static final Definition STATUS =
      Definition.of(
          "sese.024", "SctiesSttlmTxStsAdvc", SecuritiesSettlementTransactionStatusAdviceV13.class);
  private static final Definition CANCELLATION =
      Definition.of(
          "sese.027",
          "SctiesTxCxlReqStsAdvc",
          SecuritiesTransactionCancellationRequestStatusAdviceV08.class);
  private static final Definition MODIFICATION =
      Definition.of(
          "sese.031",
          "SctiesSttlmCondModStsAdvc",
          SecuritiesSettlementConditionModificationStatusAdviceV10.class);

  private Advices() {}

  static Draft status(StatusAdvice advice) {
    Draft body = Draft.of(STATUS);
    Terms terms = advice.terms();
    body.at("TxId").id("AcctOwnrTxId", terms.reference()).put("MktInfrstrctrTxId", advice.folio());
    statuses(body, advice.lines());
    // The details are optional, and a rejection may be of the very figure that does not fit.
    if (Figures.misfit(terms).isEmpty()) {
      details(body.at("TxDtls"), terms);
    }
    return body;
  }

  static void statuses(Draft body, List<StatusLine> lines) {
    for (StatusLine line : lines) {
      switch (line.code().qualifier()) {
        case "MTCH" -> Statuses.write(body.at("MtchgSts"), "MTCH", line);
        case "SETT" -> Statuses.write(body.at("SttlmSts"), "SETT", line);
        default -> Statuses.write(body.at("PrcgSts"), "IPRC", line);
      }
    }
  }

  private static void details(Draft details, Terms terms) {
    details.text("SfkpgAcct/Id", terms.account(), 35);
    Trades.security(details, terms.security());
    Figures.quantity(details.at("SttlmQty/Qty"), terms.quantity());
    Figures.against(details, "SttlmAmt", terms.amount(), terms.movement());
    Trades.dates(details, terms);
    Trades.direction(details, terms.movement(), terms.amount());
    Trades.type(details.at("SttlmParams"), terms);
    Trades.parties(details, terms);
  }

  static Draft instructionRefused(Refused refused) {
    Draft body = Draft.of(STATUS).id("TxId/AcctOwnrTxId", refused.reference());
    Statuses.write(body.at("PrcgSts"), StatusCode.REJECTED, refused.reasons());
    return body;
  }

  static Draft request(RequestAdvice advice) {
    return advice.line().code().qualifier().equals("TPRC")
        ? modification(advice)
        : cancellation(advice);
  }

  private static Draft cancellation(RequestAdvice advice) {
    Terms terms = advice.terms();
    Draft body = Draft.of(CANCELLATION).id("CxlReqRef", advice.reference());
    body.put("TxId/MktInfrstrctrTxId", advice.folio());
    Draft target =
        body.at("TxId/AcctOwnrTxId")
            .at(terms.repo() == null ? "SctiesSttlmTxId" : "SctiesFincgTxId")
            .id("TxId", terms.reference());
    Trades.direction(target, terms.movement(), terms.amount());
    Statuses.write(body.at("PrcgSts"), "CPRC", advice.line());
    return body;
  }

  static Draft cancellationRefused(Refused refused) {
    Draft body = Draft.of(CANCELLATION).id("CxlReqRef", refused.reference());
    // SctiesSttlmTxId needs the movement and the payment, which a refusal does not know.
    body.text("TxId/AcctOwnrTxId/OthrTxId/Id", refused.target(), 35);
    Statuses.write(body.at("PrcgSts"), StatusCode.CANCELLATION_REJECTED, refused.reasons());
    return body;
  }

  private static Draft modification(RequestAdvice advice) {
    Draft body = Draft.of(MODIFICATION).id("ReqRef", advice.reference());
    body.text("SfkpgAcct/Id", advice.terms().account(), 35);
    body.at("ReqDtls/Ref")
        .id("AcctOwnrTxId", advice.terms().reference())
        .put("MktInfrstrctrTxId", advice.folio());
    Statuses.write(body.at("PrcgSts"), "TPRC", advice.line());
    return body;
  }

  static Draft modificationRefused(Refused refused) {
    Draft body = Draft.of(MODIFICATION).id("ReqRef", refused.reference());
    body.text("ReqDtls/Ref/AcctOwnrTxId", refused.target(), 35);
    Statuses.write(body.at("PrcgSts"), StatusCode.MODIFICATION_REJECTED, refused.reasons());
    return body;
  }
}
