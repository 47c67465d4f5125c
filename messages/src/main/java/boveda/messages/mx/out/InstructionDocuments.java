package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.Reversal;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Digits;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionConfirmationV12;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV12;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionReversalAdviceV11;

/** An instruction in full: as given (sese.023), as settled (sese.025) or as reversed (sese.026). */
public final class InstructionDocuments {
  private static final Definition INSTRUCTION =
      Definition.of(
          "sese.023", "SctiesSttlmTxInstr", SecuritiesSettlementTransactionInstructionV12.class);
  static final Definition CONFIRMATION =
      Definition.of(
          "sese.025", "SctiesSttlmTxConf", SecuritiesSettlementTransactionConfirmationV12.class);

  private static final Definition REVERSAL =
      Definition.of(
          "sese.026",
          "SctiesSttlmTxRvslAdvc",
          SecuritiesSettlementTransactionReversalAdviceV11.class);

  private InstructionDocuments() {}

  /** A repo becomes a sese.033. */
  public static ElementBuilder instruction(Instruct instruct) {
    Terms terms = instruct.terms();
    ElementBuilder body =
        terms.repo() == null ? outright(terms) : RepoMessages.instruction(terms, terms.repo());
    OptionalElements.preadvices(body, instruct.preadvices());
    OptionalElements.counts(body, instruct.linkage().pool());
    OptionalElements.links(body, instruct.linkage());
    OptionalElements.indicators(body, terms);
    return body;
  }

  private static ElementBuilder outright(Terms terms) {
    ElementBuilder body = trade(INSTRUCTION, terms).id("TxId", terms.reference());
    TradeElements.direction(body.at("SttlmTpAndAddtlParams"), terms.movement(), terms.amount());
    OptionalElements.commonReference(body.at("SttlmTpAndAddtlParams"), terms);
    IsoValues.quantity(body.at("QtyAndAcctDtls/SttlmQty/Qty"), terms.quantity());
    IsoValues.settlementAmount(body, "SttlmAmt", terms.amount(), terms.movement());
    body.text("TradDtls/SttlmInstrPrcgAddtlDtls", terms.narrative(), 350);
    Conditions conditions = terms.conditions();
    TradeElements.partial(body.at("SttlmParams"), conditions);
    if (conditions.held()) {
      body.put("SttlmParams/HldInd/Ind", true);
    }
    if (conditions.priority() != Conditions.NORMAL_PRIORITY) {
      body.put("SttlmParams/Prty/Nmrc", Digits.padded(conditions.priority(), 4));
    }
    return body;
  }

  static ElementBuilder confirmation(Confirmation confirmation) {
    Terms terms = confirmation.terms();
    ElementBuilder body = trade(CONFIRMATION, terms);
    ElementBuilder ids =
        body.at("TxIdDtls")
            .id("AcctOwnrTxId", terms.reference())
            .put("MktInfrstrctrTxId", confirmation.folio())
            .text("PrcrTxId", confirmation.childFolio(), 35);
    TradeElements.direction(ids, terms.movement(), terms.amount());
    OptionalElements.commonReference(ids, terms);
    return settled(body, confirmation);
  }

  static ElementBuilder reversal(Reversal reversal) {
    Terms terms = reversal.terms();
    ElementBuilder body = trade(REVERSAL, terms).id("ConfRef", reversal.confirmation());
    TradeElements.direction(
        body.at("TxIdDtls")
            .id("AcctOwnrTxId", terms.reference())
            .put("MktInfrstrctrTxId", reversal.folio()),
        terms.movement(),
        terms.amount());
    body.put("TradDtls/FctvSttlmDt/Dt/Dt", reversal.settledOn());
    IsoValues.quantity(
        body.at("QtyAndAcctDtls/SttldQty/Qty"), IsoValues.ofPart(reversal.reversed()));
    IsoValues.settlementAmount(body, "SttldAmt", reversal.reversed().amount(), terms.movement());
    return body;
  }

  /** Fills in what settled, and for a part what came before it and what is left. */
  static ElementBuilder settled(ElementBuilder body, Confirmation confirmation) {
    Terms terms = confirmation.terms();
    body.put("TradDtls/FctvSttlmDt/Dt/DtTm", confirmation.settledAt());
    IsoValues.quantity(
        body.at("QtyAndAcctDtls/SttldQty/Qty"), IsoValues.ofPart(confirmation.settled()));
    IsoValues.settlementAmount(body, "SttldAmt", confirmation.settled().amount(), terms.movement());
    if (!confirmation.isLastPart() || confirmation.earlier().quantity().value().signum() > 0) {
      body.put("AddtlParams/PrtlSttlm", confirmation.isLastPart() ? "PARC" : "PAIN");
      portion(body.at("QtyAndAcctDtls"), "PrevslySttld", confirmation.earlier(), terms);
      portion(body.at("QtyAndAcctDtls"), "RmngToBeSttld", confirmation.remaining(), terms);
    }
    return body;
  }

  private static void portion(ElementBuilder parent, String name, Portion portion, Terms terms) {
    IsoValues.quantity(parent.at(name + "Qty"), IsoValues.ofPart(portion));
    IsoValues.settlementAmount(parent, name + "Amt", portion.amount(), terms.movement());
  }

  /** What sese.023, sese.025 and sese.028 share. */
  static ElementBuilder trade(Definition definition, Terms terms) {
    ElementBuilder body =
        ElementBuilder.of(definition).id("QtyAndAcctDtls/SfkpgAcct/Id", terms.account());
    TradeElements.dates(body.at("TradDtls"), terms);
    TradeElements.security(body, terms.security());
    TradeElements.type(body.at("SttlmParams"), terms);
    TradeElements.parties(body, terms);
    OptionalElements.uti(body.at("TradDtls"), "UnqTxIdr", terms);
    OptionalElements.conditions(body, terms);
    return body;
  }
}
