package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;

import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Instructions;
import boveda.settlement.arithmetic.Proportion;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Status;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Calculates a member's shortfalls from its own balances. A counterparty's are never shown. */
final class Shortfalls {
  /** The member's domestic instructions that are matched, due and not fully settled. */
  private static final String QUEUED =
      "i.member = :viewer AND i.open = 1 AND i.status IN ('pending-settlement', 'partially-settled') AND i.route <> 'cross-border'";

  private static final String OTHER_SIDE_FREE =
      " AND NOT EXISTS (SELECT 1 FROM instruction o WHERE o.folio = i.counterpart AND o.held = 1)";

  /** Those whose delivery is held but for a part, and whose receipt is not held. */
  private static final View RELEASED_IN_PART =
      Instructions.INSTRUCTIONS
          .select("released-in-part", "folio, movement")
          .where(QUEUED)
          .where(
"""
EXISTS (SELECT 1 FROM instruction d JOIN instruction r ON r.folio = d.counterpart
WHERE d.folio = CASE i.movement WHEN 'deliver' THEN i.folio ELSE i.counterpart END
  AND d.held = 1 AND d.released_up_to > d.settled_titles AND r.held = 0)""");

  private static final String DELIVERY =
"""
SELECT d.amount_minor, d.released_up_to, d.titles, i.settled_cash FROM instruction i
JOIN instruction d ON d.folio = CASE i.movement WHEN 'deliver' THEN i.folio ELSE i.counterpart END
WHERE i.member = :viewer AND i.folio = :folio""";

  /** A member's pesos, and what its queue would pay and receive if all that is released settled. */
  private record Pesos(long balance, long purchases, long sales) {}

  /** The deliverer's amount is the one that settles. The last figure counts the held trades. */
  private static final String PESOS =
      """
      SELECT (SELECT amount FROM balance WHERE account = :viewer AND asset = 'MXN'),
        SUM(CASE WHEN i.held + o.held = 0 AND i.movement = 'receive' THEN o.amount_minor - i.settled_cash END),
        SUM(CASE WHEN i.held + o.held = 0 AND i.movement = 'deliver' THEN i.amount_minor - i.settled_cash END),
        COUNT(*) FILTER (WHERE i.held + o.held > 0)
      FROM instruction i LEFT JOIN instruction o ON o.folio = i.counterpart
      WHERE\s"""
          + QUEUED;

  private static final String TITLES =
      "SELECT (SELECT amount FROM balance WHERE account = :account AND asset = :isin),"
          + " SUM(CASE i.held WHEN 1 THEN i.released_up_to ELSE i.titles END - i.settled_titles)"
          + " FROM instruction i WHERE "
          + QUEUED
          + OTHER_SIDE_FREE
          + " AND (i.held = 0 OR i.released_up_to > i.settled_titles)"
          + " AND i.movement = 'deliver' AND i.account = :account AND i.isin = :isin";

  static final List<Column> LACK =
      List.of(
          CODE.of("asset"),
          AMOUNT.of("needed"),
          AMOUNT.of("available"),
          AMOUNT.of("short"),
          AMOUNT.of("shortForQueue"));
  static final List<Column> QUEUE =
      List.of(
          AMOUNT.of("cashToClear"),
          AMOUNT.of("purchases"),
          AMOUNT.of("balance"),
          AMOUNT.of("sales"),
          AMOUNT.of("cashIfSalesSettle"));

  private Shortfalls() {}

  /**
   * The extra pesos needed to pay for every queued purchase, both without and with the proceeds of
   * the queued sales.
   */
  static Facts ofQueue(PartyReader reader) {
    Pesos pesos = pesos(reader);
    long balance = pesos.balance();
    long purchases = pesos.purchases();
    long sales = pesos.sales();
    return Facts.of(
        QUEUE,
        Money.centavos(shortfall(purchases, balance)),
        Money.centavos(purchases),
        Money.centavos(balance),
        Money.centavos(sales),
        Money.centavos(shortfall(purchases, Math.addExact(balance, sales))));
  }

  static Optional<Facts> of(PartyReader reader, Instruction instruction) {
    Money amount = instruction.terms().amount();

    if (!instruction.isOpen()) {
      return Optional.empty();
    }
    if (instruction.status() == Status.PENDING_FUNDING && amount != null) {
      long funded =
          reader
              .figures(
                  "SELECT SUM(minor) FROM earmark WHERE member = :viewer AND folio = :folio AND currency = :currency",
                  Map.of(
                      "folio",
                      instruction.folio().number(),
                      "currency",
                      amount.currency().getCurrencyCode()))
              .get(0);
      return Optional.of(
          Facts.of(
              LACK.subList(0, 4),
              amount.currency(),
              amount,
              amount.withMinor(funded),
              amount.withMinor(shortfall(amount.minor(), funded))));
    }
    if (instruction.route() == Route.CROSS_BORDER) {
      return Optional.empty();
    }
    if (instruction.state().isFor(Code.LACK)) {
      AccountId source =
          instruction.delivers() ? instruction.account() : instruction.contraAccount();
      List<Long> figures =
          reader.figures(
              TITLES, Map.of("account", source.value(), "isin", instruction.isin().toString()));
      long needed = instruction.releasedTitles();
      long held = figures.get(0);
      return Optional.of(
          Facts.of(
              LACK,
              instruction.isin(),
              needed,
              held,
              shortfall(needed, held),
              shortfall(Math.max(needed, figures.get(1)), held)));
    }
    if (instruction.state().isFor(Code.MONY)) {
      long needed = cashLeft(reader, instruction.folio().number());
      Pesos pesos = pesos(reader);
      long balance = pesos.balance();
      return Optional.of(
          Facts.of(
              LACK,
              Money.MXN,
              Money.centavos(needed),
              Money.centavos(balance),
              Money.centavos(shortfall(needed, balance)),
              Money.centavos(shortfall(pesos.purchases(), balance))));
    }
    return Optional.empty();
  }

  private static Pesos pesos(PartyReader reader) {
    List<Long> whole = reader.figures(PESOS, Map.of());
    long purchases = whole.get(1);
    long sales = whole.get(2);
    List<ListPage.Item> parts = new ArrayList<>();
    if (whole.get(3) > 0) {
      reader.query(RELEASED_IN_PART, Map.of()).forEach(parts::add);
    }
    for (ListPage.Item part : parts) {
      long cash = cashLeft(reader, Long.parseLong(part.get("folio")));
      if (part.get("movement").equals("receive")) {
        purchases = Math.addExact(purchases, cash);
      } else {
        sales = Math.addExact(sales, cash);
      }
    }
    return new Pesos(whole.get(0), purchases, sales);
  }

  /** For what remains of a trade or, if the deliverer has released only a part, for that. */
  private static long cashLeft(PartyReader reader, long folio) {
    List<Long> delivery = reader.figures(DELIVERY, Map.of("folio", folio));
    long titles = delivery.get(2);
    long upTo = delivery.get(1) > 0 ? delivery.get(1) : titles;
    return Proportion.of(delivery.get(0), upTo, titles) - delivery.get(3);
  }

  private static long shortfall(long needed, long available) {
    return Math.max(0, needed - available);
  }
}
