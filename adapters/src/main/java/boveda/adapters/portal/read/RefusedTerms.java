package boveda.adapters.portal.read;

import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.messages.Inbound;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Ticker;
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
    Summary read = reading.summary();
    Map<String, String> terms = new HashMap<>(Map.of("text", ""));
    FIELDS.forEach((column, field) -> terms.put(column, read.values().getOrDefault(field, "")));
    if (reading.submission().command() instanceof Instruct instruct) {
      terms.putAll(named(instruct.terms()));
    }
    return row.with(terms);
  }

  private Map<String, String> named(Terms terms) {
    Map<String, String> named = new HashMap<>();
    named.put("counterparty", reader.nameOf(terms.chain().agent()));
    if (terms.quantity().kind() == Quantity.Kind.UNITS) {
      named.put("titles", Cells.text(terms.quantity().value()));
    }
    named.put("security", terms.security().toString());
    Optional.ofNullable(terms.security().isin())
        .flatMap(reader::security)
        .ifPresent(
            security -> {
              Ticker ticker = security.ticker();
              named.put(
                  "security", String.join(" ", ticker.tv(), ticker.emisora(), ticker.serie()));
              security
                  .titles(terms.quantity())
                  .ifPresent(all -> named.put("titles", all.toString()));
            });
    return named;
  }
}
