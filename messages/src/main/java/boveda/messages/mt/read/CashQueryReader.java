package boveda.messages.mt.read;

import boveda.messages.fields.FieldTable;
import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.Findings;
import boveda.messages.mt.syntax.Grammar;
import boveda.messages.mt.syntax.Part;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.query.EntryFilter;
import boveda.settlement.query.Selection;
import boveda.settlement.query.StatementQuery;
import boveda.settlement.query.StatementType;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** MT920: a request for reports of cash, each of which starts with its field 12. */
public final class CashQueryReader implements MessageReader {
  private static final Grammar GRAMMAR = Grammar.strict("20! 12+ 25+ 34F*");
  private static final Map<String, StatementType> TYPES =
      Map.of(
          "940",
          StatementType.CUSTOMER_CASH,
          "941",
          StatementType.CASH_BALANCE,
          "942",
          StatementType.INTERIM_CASH,
          "950",
          StatementType.CASH);

  @Override
  public Grammar grammar() {
    return GRAMMAR;
  }

  @Override
  public FieldTable table(FinMessage message) {
    return FieldTable.CASH_QUERY;
  }

  @Override
  public @Nullable Command read(FinMessage message) {
    message.refuseAs(Command.Kind.CASH_QUERY, null);
    List<List<Field>> requests = new ArrayList<>();
    for (Field field : message.root().fields()) {
      if (field.tag().equals("12")) {
        requests.add(new ArrayList<>());
      }
      // A field before the first 12 is left unused, and the table refuses it.
      if (!requests.isEmpty()) {
        requests.get(requests.size() - 1).add(field);
      }
    }
    List<Selection> selections =
        requests.stream()
            .map(fields -> selection(fields, message))
            .filter(Objects::nonNull)
            .toList();
    return selections.isEmpty()
        ? null
        : new StatementQuery(message.reference(), selections, List.of());
  }

  private static @Nullable Selection selection(List<Field> fields, FinMessage message) {
    Findings findings = message.findings();
    Field requested = fields.get(0).use();
    StatementType type = TYPES.get(requested.value());
    if (type == null && requested.isValid()) {
      findings.problem(requested, Part.WHOLE, "expected 940, 941, 942 or 950 (T88)");
    }
    Field account =
        fields.stream().filter(field -> field.tag().equals("25")).findFirst().orElse(null);
    if (account == null) {
      findings.problem(requested.line(), "25", "the account is missing after this field 12");
      return null;
    }
    message.summary().put(Summary.Field.ACCOUNT, account.use().value());
    List<Field> floors =
        fields.stream()
            .filter(field -> field.tag().equals("34F"))
            .limit(2)
            .map(Field::use)
            .toList();
    if (type == null || !floors.stream().allMatch(Field::isValid)) {
      return null;
    }
    Currency currency = floors.isEmpty() ? null : floors.get(0).currency();
    return new Selection(
        type,
        account.value(),
        null,
        null,
        null,
        currency,
        floors.isEmpty() ? EntryFilter.ALL : entries(type, floors, findings));
  }

  /**
   * One floor is for both directions. Of two, the first is for debits and the second for credits.
   */
  private static EntryFilter entries(StatementType type, List<Field> floors, Findings findings) {
    Field debit = floors.get(0);
    Field credit = floors.get(floors.size() - 1);
    if (floors.size() == 1
        ? debit.has(Part.CODE)
        : !"D".equals(debit.code()) || !"C".equals(credit.code())) {
      findings.problem(
          credit,
          Part.WHOLE,
          "give one floor limit without D or C, or one with D and then one with C (C23)");
    } else if (!Objects.equals(debit.currency(), credit.currency())) {
      findings.problem(credit, Part.CURRENCY, "both floor limits must be in one currency (C40)");
    }
    if (type == StatementType.INTERIM_CASH) {
      return new EntryFilter(debit.number(), credit.number());
    }
    floors.forEach(
        floor ->
            findings.passOver(
                floor, Part.NUMBER, "only an MT942 has a floor limit; this gives the currency"));
    return EntryFilter.ALL;
  }
}
