package boveda.messages.mx.out;

import static java.util.Objects.requireNonNull;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.cash.Pay;
import boveda.settlement.corporate.election.Elect;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Quantity;
import com.prowidesoftware.swift.model.mx.dic.CorporateActionInstructionCancellationRequestV13;
import com.prowidesoftware.swift.model.mx.dic.CorporateActionInstructionV13;
import com.prowidesoftware.swift.model.mx.dic.FinancialInstitutionCreditTransferV12;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementConditionsModificationRequestV10;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionCancellationRequestV08;
import java.util.Objects;

/**
 * What a member sends besides instructions: sese.020, sese.030, pacs.009, seev.033 and seev.040.
 */
public final class Requests {
  private static final Definition CANCELLATION =
      Definition.of(
          "sese.020", "SctiesTxCxlReq", SecuritiesTransactionCancellationRequestV08.class);
  private static final Definition MODIFICATION =
      Definition.of(
          "sese.030",
          "SctiesSttlmCondsModReq",
          SecuritiesSettlementConditionsModificationRequestV10.class);
  static final Definition PAYMENT =
      Definition.of("pacs.009", "FICdtTrf", FinancialInstitutionCreditTransferV12.class);

  private static final Definition ELECTION =
      Definition.of("seev.033", "CorpActnInstr", CorporateActionInstructionV13.class);
  private static final Definition ELECTION_CANCELLATION =
      Definition.of(
          "seev.040",
          "CorpActnInstrCxlReq",
          CorporateActionInstructionCancellationRequestV13.class);

  private Requests() {}

  public static ElementBuilder cancellation(Terms original) {
    ElementBuilder body = ElementBuilder.of(CANCELLATION).id("SfkpgAcct/Id", original.account());
    TradeElements.direction(
        body.at("AcctOwnrTxId/SctiesSttlmTxId").id("TxId", original.reference()),
        original.movement(),
        original.amount());
    return body;
  }

  public static ElementBuilder hold(Terms original, boolean held) {
    ElementBuilder body = ElementBuilder.of(MODIFICATION).id("SfkpgAcct/Id", original.account());
    body.at("ReqDtls").id("Ref/AcctOwnrTxId", original.reference()).put("HldInd/Ind", held);
    return body;
  }

  public static ElementBuilder release(Terms original, Quantity part) {
    ElementBuilder body = hold(original, false);
    IsoValues.quantity(body.at("AddtlInf/Qty"), part);
    return body;
  }

  public static ElementBuilder link(Terms original, Linkage linkage, boolean linked) {
    ElementBuilder body = ElementBuilder.of(MODIFICATION).id("SfkpgAcct/Id", original.account());
    OptionalElements.links(
        body.at("ReqDtls")
            .id("Ref/AcctOwnrTxId", original.reference())
            .put("Lkg/Cd", linked ? "LINK" : "UNLK"),
        linkage);
    return body;
  }

  /** It is dated at the start of its value date, so that the same order is always the same text. */
  public static ElementBuilder payment(Pay order) {
    ElementBuilder body = ElementBuilder.of(PAYMENT);
    body.at("GrpHdr")
        .id("MsgId", order.reference())
        .put("CreDtTm", order.valueDate().atStartOfDay())
        .put("NbOfTxs", "1")
        .put("SttlmInf/SttlmMtd", "CLRG");
    ElementBuilder transfer =
        body.at("CdtTrfTxInf")
            .id("PmtId/InstrId", order.reference())
            .id("PmtId/EndToEndId", Objects.toString(order.numericReference(), "NOTPROVIDED"))
            .amount("IntrBkSttlmAmt", order.amount().currency(), order.amount().amount())
            .put("IntrBkSttlmDt", order.valueDate())
            .put("DbtrAcct/Id/Othr/Id", order.debitAccount())
            .put("CdtrAcct/Id/Othr/Id", order.creditAccount())
            .text("RmtInf/Ustrd", order.concept(), 140);
    transfer
        .put("CdtrAgt/FinInstnId/BICFI", order.creditorBank())
        .put("IntrmyAgt1/FinInstnId/BICFI", order.intermediary());
    transfer.at("Dbtr/FinInstnId").put("BICFI", order.debtor());
    transfer
        .at("Cdtr/FinInstnId")
        .put("BICFI", order.creditor())
        .text("Nm", order.creditorName(), 140);
    return body;
  }

  public static ElementBuilder election(Elect election) {
    return electionMessage(ELECTION, election, "SctiesQtyOrInstdAmt/SctiesQty/InstdQty/Qty");
  }

  public static ElementBuilder cancellation(Elect original) {
    return electionMessage(ELECTION_CANCELLATION, original, "InstdQty/Qty")
        .id("InstrId/Id", original.reference());
  }

  private static ElementBuilder electionMessage(
      Definition definition, Elect election, String quantityPath) {
    ElementBuilder body =
        ElementBuilder.of(definition).id("AcctDtls/SfkpgAcct", election.account());
    EventNotifications.code(
        body.at("CorpActnGnlInf").id("CorpActnEvtId", election.event()).at("EvtTp"),
        election.eventType());
    ElementBuilder choice =
        body.at("CorpActnInstr")
            .put("OptnNb/Nb", Digits.padded(requireNonNull(election.option()), 3));
    EventNotifications.code(choice.at("OptnTp"), requireNonNull(election.optionType()));
    IsoValues.quantity(choice.at(quantityPath), requireNonNull(election.quantity()));
    return body;
  }
}
