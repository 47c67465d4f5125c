package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;

import boveda.adapters.views.Column;
import boveda.adapters.views.PartyReader;
import boveda.settlement.arithmetic.Proportion;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Status;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Calculates a member's shortfalls from its own balances. A counterparty's are never shown. */
final class Shortfalls {
  /** The member's domestic instructions that are matched, due and not fully settled. */
  private static final String QUEUED =
      "i.member = :viewer AND i.open = 1 AND i.status IN ('pending-settlement', 'partially-settled') AND i.route <> 'cross-border'";

  private static final String NOT_HELD =
      " AND i.held = 0 AND COALESCE(i.reason_code, '') <> 'PRCY'";

  /** The deliverer's amount is the one that settles. */
  private static final String TO_PAY =
      "(SELECT d.amount_minor FROM instruction d WHERE d.folio = i.counterpart) - i.settled_cash";

  private static final String PESOS =
      "SELECT (SELECT amount FROM balance WHERE account = :viewer AND asset = 'MXN'),"
          + " SUM(CASE WHEN i.movement = 'receive' THEN "
          + TO_PAY
          + " END),"
          + " SUM(CASE WHEN i.movement = 'deliver' THEN i.amount_minor - i.settled_cash END)"
          + " FROM instruction i WHERE "
          + QUEUED
          + NOT_HELD;

  private static final String TITLES =
      "SELECT (SELECT amount FROM balance WHERE account = :account AND asset = :isin), SUM(i.titles - i.settled_titles)"
          + " FROM instruction i WHERE "
          + QUEUED
          + NOT_HELD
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
    List<Long> figures = reader.figures(PESOS, Map.of());
    long balance = figures.get(0);
    long purchases = figures.get(1);
    long sales = figures.get(2);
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
      long needed = toPay(reader, instruction);
      List<Long> figures = reader.figures(PESOS, Map.of());
      long balance = figures.get(0);
      return Optional.of(
          Facts.of(
              LACK,
              Money.MXN,
              Money.centavos(needed),
              Money.centavos(balance),
              Money.centavos(shortfall(needed, balance)),
              Money.centavos(shortfall(figures.get(1), balance))));
    }
    return Optional.empty();
  }

  /** For what remains of a purchase or, if the deliverer has released only a part, for that. */
  private static long toPay(PartyReader reader, Instruction purchase) {
    List<Long> delivery =
        reader.figures(
            "SELECT d.amount_minor, d.released_up_to FROM instruction i JOIN instruction d ON d.folio = i.counterpart WHERE i.member = :viewer AND i.folio = :folio",
            Map.of("folio", purchase.folio().number()));
    Progress progress = purchase.progress();
    long upTo = delivery.get(1) > 0 ? delivery.get(1) : progress.titles();
    return Proportion.of(delivery.get(0), upTo, progress.titles()) - progress.settledCash();
  }

  private static long shortfall(long needed, long available) {
    return Math.max(0, needed - available);
  }
}
