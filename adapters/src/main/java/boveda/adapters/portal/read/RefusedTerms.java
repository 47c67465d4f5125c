package boveda.adapters.portal.read;

import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.messages.Inbound;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Security;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Quantity;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Fills in what can be read of a refused instruction, and then drops its text. */
record RefusedTerms(PartyReader reader, Inbound inbound) implements UnaryOperator<ListPage.Item> {
  private static final Map<String, Summary.Field> FIELDS =
      Map.of(
          "movement", Summary.Field.MOVEMENT,
          "account", Summary.Field.ACCOUNT,
          "isin", Summary.Field.ISIN,
          "security", Summary.Field.ISIN,
          "amount", Summary.Field.AMOUNT,
          "currency", Summary.Field.CURRENCY,
          "settlementDate", Summary.Field.SETTLEMENT_DATE);

  @Override
  public ListPage.Item apply(ListPage.Item row) {
    Reading reading = inbound.reread(row.get("type"), row.get("reference"), "", row.get("text"));
    Map<Summary.Field, String> read = reading.summary().values();
    Map<String, String> terms = new HashMap<>(Map.of("text", ""));
    FIELDS.forEach((column, field) -> terms.put(column, read.getOrDefault(field, "")));
    Optional<Security> security = reader.security(read.getOrDefault(Summary.Field.ISIN, ""));
    if (reading.submission().command() instanceof Instruct instruct) {
      Terms given = instruct.terms();
      terms.put("counterparty", reader.nameOf(given.chain().agent()));
      terms.put("security", given.security().toString());
      terms.put("titles", titles(given.quantity(), security));
    }
    security
        .map(Security::ticker)
        .ifPresent(
            one -> terms.put("security", String.join(" ", one.tv(), one.emisora(), one.serie())));
    return row.with(terms);
  }

  /** Empty for a face amount that is not a whole number of a known security's titles. */
  private static String titles(Quantity quantity, Optional<Security> security) {
    return quantity.kind() == Quantity.Kind.UNITS
        ? Cells.text(quantity.value())
        : security.flatMap(known -> known.titles(quantity)).map(Cells::text).orElse("");
  }
}
