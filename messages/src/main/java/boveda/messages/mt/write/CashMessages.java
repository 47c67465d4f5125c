package boveda.messages.mt.write;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mt.syntax.FinText;
import boveda.settlement.cash.CashAdvice;
import boveda.settlement.cash.PaymentAdvice;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Refused;
import boveda.settlement.foreign.Beneficiary;
import boveda.settlement.foreign.RemittanceOrder;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.FinLines;
import boveda.settlement.model.Reason;
import java.util.ArrayList;
import java.util.List;

/** MT299, MT900, MT910 and MT999: what a member is told about its cash. MT202: a payment abroad. */
public final class CashMessages {
  private static final int FREE_FORMAT_WIDTH = 50;
  private static final int INFORMATION_LINES = 6;
  private static final int REASON_LINES = 5;

  /** The most reasons that are sure to fit the 35 lines of field 79. */
  private static final int MAX_REASONS = 6;

  private CashMessages() {}

  public static FinBuilder payment(Letter letter, PaymentAdvice advice) {
    String status =
        switch (advice.stage()) {
          case APPROVED -> "ACSP";
          case SETTLED -> "ACSC";
          case RETURNED -> "RETN";
        };
    List<String> lines =
        outcome(
            status,
            advice.reason() == null ? List.of() : List.of(advice.reason()),
            advice.reference());
    lines.add("/FOLIO/" + advice.folio());
    lines.add("/AMOUNT/" + FinValues.money(advice.amount()));
    return references("299", letter, advice.reference()).field("79", lines);
  }

  /** In the free format of the category that the request is of. */
  public static FinBuilder refusal(Letter letter, Refused refused) {
    String reference = requireNonNullElse(refused.reference(), "NONREF");
    return references(refused.kind() == Command.Kind.PAYMENT ? "299" : "999", letter, reference)
        .field("79", outcome("REJT", refused.reasons(), reference));
  }

  public static FinBuilder advice(Letter letter, CashAdvice advice) {
    boolean credit = advice.amount().minor() >= 0;
    FinBuilder fin =
        references(credit ? "910" : "900", letter, advice.related())
            .field("25", FinValues.account(advice.account()))
            .field(
                "32A",
                FinValues.shortDate(advice.valueDate()) + FinValues.money(advice.amount().abs()))
            .field("52D", name(advice.orderingParty()));
    List<String> lines = new ArrayList<>(List.of("/FOLIO/" + advice.folio()));
    if (!FinValues.isReference(advice.related())) {
      lines.addAll(LineWrapper.coded("MREF", advice.related(), FinText.LINE_WIDTH, 2));
    }
    if (!advice.narrative().isBlank()) {
      lines.addAll(
          LineWrapper.coded(
              "BNF", advice.narrative(), FinText.LINE_WIDTH, INFORMATION_LINES - lines.size()));
    }
    return fin.field("72", lines);
  }

  /** The custodian's MT900 quotes field 20 or 21, so both are the folio. */
  public static FinBuilder remittance(RemittanceOrder order) {
    Beneficiary beneficiary = order.beneficiary();
    FinBuilder fin =
        new FinBuilder("202")
            .field("20", order.folio().toString())
            .field("21", order.folio().toString())
            .field("32A", FinValues.shortDate(order.valueDate()) + FinValues.money(order.amount()))
            .field("53B", "/" + order.account());
    if (beneficiary.intermediary() != null) {
      fin.field("56A", beneficiary.intermediary().value());
    }
    String route =
        beneficiary.aba() != null
            ? "//FW" + beneficiary.aba()
            : beneficiary.bankAccount() != null ? "/" + beneficiary.bankAccount() : null;
    fin.field(
        "57A",
        route == null
            ? List.of(beneficiary.bank().value())
            : List.of(route, beneficiary.bank().value()));
    List<String> lines = new ArrayList<>(List.of("/" + beneficiary.account()));
    if (beneficiary.bic() != null) {
      lines.add(beneficiary.bic().value());
    } else {
      lines.addAll(
          name(
              beneficiary.name()
                  + (beneficiary.address() == null ? "" : ", " + beneficiary.address())));
    }
    fin.field(beneficiary.bic() != null ? "58A" : "58D", lines);
    return beneficiary.instructions() == null
        ? fin
        : fin.field(
            "72",
            LineWrapper.coded(
                "BNF", beneficiary.instructions(), FinText.LINE_WIDTH, INFORMATION_LINES));
  }

  private static FinBuilder references(String type, Letter letter, String related) {
    return new FinBuilder(type)
        .field("20", letter.reference())
        .field("21", FinValues.reference(related));
  }

  private static List<String> outcome(String status, List<Reason> reasons, String reference) {
    List<String> lines = new ArrayList<>(List.of("/" + status + "/"));
    reasons.stream()
        .limit(MAX_REASONS)
        .forEach(
            reason ->
                lines.addAll(
                    LineWrapper.coded(
                        reason.code(), reason.text(), FREE_FORMAT_WIDTH, REASON_LINES)));
    lines.addAll(LineWrapper.coded("MREF", reference, FREE_FORMAT_WIDTH, 1));
    return lines;
  }

  /**
   * A name that started with a slash would be read as an account, and with a colon as a qualifier.
   */
  private static List<String> name(String party) {
    String name = CharacterSet.transliterate(party).replaceFirst("^[/: -]+", "");
    return LineWrapper.lines(name.isEmpty() ? "NOTPROVIDED" : name, FinLines.NAME_LINES);
  }
}
