package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.NUMBER;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;
import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.context.Access;
import boveda.adapters.views.Audience;
import boveda.adapters.views.PartyReader;
import boveda.messages.mx.MxRequestWriter;
import boveda.settlement.cash.Pay;
import boveda.settlement.market.Member;
import boveda.settlement.model.Clabe;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;

/** Withdrawals and transfers, which become a pacs.009 and wait for a second person. */
final class CashForms {
  private final Submissions submissions;

  CashForms(Submissions submissions) {
    this.submissions = submissions;
  }

  List<Form> all() {
    FormField amount = NUMBER.required("amount", Code.AM04, Code.AM12);
    FormField concept = TEXT.optional("concept");
    return List.of(
        form(
            "withdrawal",
            List.of(
                FormField.reference(),
                amount,
                TEXT.optional("clabe", Code.AC01),
                TEXT.optional("beneficiary"),
                concept)),
        form(
            "transfer",
            List.of(FormField.reference(), amount, TEXT.required("member", Code.AC01), concept)));
  }

  static Money money(Currency currency, String text) {
    Money amount = Money.of(currency, new BigDecimal(text));
    if (!amount.isPositive()) {
      throw new IllegalArgumentException("the amount must be more than zero");
    }
    return amount;
  }

  private Form form(String name, List<FormField> fields) {
    return new Form(
        name, Access.capturing(Audience.MEMBERS), Form.Mode.FOUR_EYES, fields, this::pay);
  }

  private Draft pay(FormValues submitted) {
    Member payer = submissions.sender(submitted);
    Money amount = submitted.read("amount", text -> money(Money.MXN, text));
    String account =
        submitted.form().has("member")
            ? submitted.read("member", text -> MemberId.of(text).value())
            : submitted.read("clabe", text -> text.equals("SIAC") ? text : Clabe.of(text).value());
    LocalDate today = submissions.read(submitted, PartyReader::day).orElseThrow().date();
    return submissions.draft(
        submitted,
        () ->
            MxRequestWriter.payment(
                new Pay(
                    submitted.required(FormField.REFERENCE),
                    today,
                    requireNonNull(amount),
                    null,
                    payer.bic(),
                    account == null ? payer.bic() : null,
                    submitted.text("beneficiary"),
                    account,
                    null,
                    submitted.text("concept"))));
  }
}
