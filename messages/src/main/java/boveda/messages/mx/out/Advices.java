package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.desk.Refused;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementConditionModificationStatusAdviceV10;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionStatusAdviceV13;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesStatusOrStatementQueryStatusAdviceV07;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionCancellationRequestStatusAdviceV08;
import java.util.List;

/**
 * The status of an instruction (sese.024), a cancellation (sese.027), a change (sese.031) or a
 * request (sese.022).
 */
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

  private static final Definition QUERY =
      Definition.of(
          "sese.022",
          "SctiesStsOrStmtQryStsAdvc",
          SecuritiesStatusOrStatementQueryStatusAdviceV07.class);

  private Advices() {}

  static ElementBuilder status(StatusAdvice advice) {
    ElementBuilder body = ElementBuilder.of(STATUS);
    Terms terms = advice.terms();
    body.at("TxId").id("AcctOwnrTxId", terms.reference()).put("MktInfrstrctrTxId", advice.folio());
    OptionalElements.commonReference(body.at("TxId"), terms);
    statuses(body, advice.lines());
    // Leave out the optional details if a value does not fit, so that its rejection can still be
    // sent.
    if (IsoValues.unwritableValue(terms).isEmpty()) {
      ElementBuilder details = body.at("TxDtls");
      details(details, terms);
      if (advice.released() != null) {
        IsoValues.quantity(details.at("PrtlyRlsdQty/Qty"), advice.released());
      }
    }
    return body;
  }

  static void statuses(ElementBuilder body, List<StatusLine> lines) {
    for (StatusLine line : lines) {
      // The depository's own proprietary status goes under its kind, and the custodian's is
      // relayed.
      boolean own = line.asProprietary().scheme().equals(SettlementParty.MEMBER_SCHEME);
      switch (own ? line.asProprietary().qualifier() : line.code().qualifier()) {
        case "MTCH" -> StatusElements.write(body.at("MtchgSts"), "MTCH", line);
        case "SETT" -> StatusElements.write(body.at("SttlmSts"), "SETT", line);
        default -> StatusElements.write(body.at("PrcgSts"), "IPRC", line);
      }
    }
  }

  private static void details(ElementBuilder details, Terms terms) {
    details.text("SfkpgAcct/Id", terms.account(), 35);
    TradeElements.security(details, terms.security());
    IsoValues.quantity(details.at("SttlmQty/Qty"), terms.quantity());
    IsoValues.settlementAmount(details, "SttlmAmt", terms.amount(), terms.movement());
    TradeElements.dates(details, terms);
    TradeElements.direction(details, terms.movement(), terms.amount());
    TradeElements.type(details.at("SttlmParams"), terms);
    TradeElements.parties(details, terms);
    OptionalElements.uti(details, "UnqTxIdr", terms);
    OptionalElements.statusConditions(details, terms);
  }

  static ElementBuilder instructionRefused(Refused refused) {
    ElementBuilder body = ElementBuilder.of(STATUS).id("TxId/AcctOwnrTxId", refused.reference());
    StatusElements.write(body.at("PrcgSts"), StatusCode.REJECTED, refused.reasons());
    return body;
  }

  /** The refusal of a semt.021 or a sese.021. */
  static ElementBuilder queryRefused(Refused refused) {
    ElementBuilder body = ElementBuilder.of(QUERY).id("QryDtls/Ref", refused.reference());
    StatusElements.write(body.at("PrcgSts"), StatusCode.REJECTED, refused.reasons());
    return body;
  }

  static ElementBuilder request(RequestAdvice advice) {
    return advice.line().code().qualifier().equals("TPRC")
        ? modification(advice)
        : cancellation(advice);
  }

  private static ElementBuilder cancellation(RequestAdvice advice) {
    Terms terms = advice.terms();
    ElementBuilder body = ElementBuilder.of(CANCELLATION).id("CxlReqRef", advice.reference());
    body.put("TxId/MktInfrstrctrTxId", advice.folio());
    ElementBuilder target =
        body.at("TxId/AcctOwnrTxId")
            .at(terms.repo() == null ? "SctiesSttlmTxId" : "SctiesFincgTxId")
            .id("TxId", terms.reference());
    TradeElements.direction(target, terms.movement(), terms.amount());
    StatusElements.write(body.at("PrcgSts"), "CPRC", advice.line());
    return body;
  }

  static ElementBuilder cancellationRefused(Refused refused) {
    ElementBuilder body = ElementBuilder.of(CANCELLATION).id("CxlReqRef", refused.reference());
    // SctiesSttlmTxId needs the movement and the payment, which a refusal does not know.
    body.text("TxId/AcctOwnrTxId/OthrTxId/Id", refused.target(), 35);
    StatusElements.write(body.at("PrcgSts"), StatusCode.CANCELLATION_REJECTED, refused.reasons());
    return body;
  }

  private static ElementBuilder modification(RequestAdvice advice) {
    ElementBuilder body = ElementBuilder.of(MODIFICATION).id("ReqRef", advice.reference());
    body.text("SfkpgAcct/Id", advice.terms().account(), 35);
    body.at("ReqDtls/Ref")
        .id("AcctOwnrTxId", advice.terms().reference())
        .put("MktInfrstrctrTxId", advice.folio());
    StatusElements.write(body.at("PrcgSts"), "TPRC", advice.line());
    return body;
  }

  static ElementBuilder modificationRefused(Refused refused) {
    ElementBuilder body = ElementBuilder.of(MODIFICATION).id("ReqRef", refused.reference());
    body.text("ReqDtls/Ref/AcctOwnrTxId", refused.target(), 35);
    StatusElements.write(body.at("PrcgSts"), StatusCode.MODIFICATION_REJECTED, refused.reasons());
    return body;
  }
}
