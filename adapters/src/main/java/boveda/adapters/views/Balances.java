package boveda.adapters.views;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;

import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.Cells;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * A member's past balances, worked back from the present ones, so that the time taken grows with
 * how far back they are and not with the history before them.
 */
public final class Balances {
  private static final String OWN = "SUBSTR(account, 1, 5) = :member AND :member <isViewer>";
  private static final String PRESENT = "SELECT account, asset, amount FROM balance WHERE " + OWN;
  private static final String POSTED = "SELECT account, asset, amount FROM posting WHERE " + OWN;
  private static final List<Column> PERIOD =
      List.of(
          CODE.of("account"),
          CODE.of("asset"),
          AMOUNT.of("opening"),
          AMOUNT.of("credits"),
          AMOUNT.of("debits"),
          AMOUNT.of("closing"));

  private final PartyReader reader;

  /** Gross sums can be more than a {@code long} holds, which SQL would refuse. */
  private record Flow(BigInteger credits, BigInteger debits) {
    static final Flow NONE = new Flow(BigInteger.ZERO, BigInteger.ZERO);

    Flow plus(Flow other) {
      return new Flow(credits.add(other.credits), debits.add(other.debits));
    }

    BigInteger net() {
      return credits.add(debits);
    }
  }

  public Balances(PartyReader reader) {
    this.reader = reader;
  }

  /**
   * Fills in each movement's {@code balance}. Movements must come latest first, with none of an
   * account and asset left out between two.
   */
  public UnaryOperator<ListPage.Item> running() {
    Map<String, Map<BalanceKey, BigInteger>> byMember = new HashMap<>();
    return row -> {
      BalanceKey key = key(row.get("account"), row.get("asset"));
      Map<BalanceKey, BigInteger> balances =
          byMember.computeIfAbsent(
              row.get("account").substring(0, 5),
              member -> before(member, Long.parseLong(row.get("posting")) + 1));
      BigInteger after = balances.getOrDefault(key, BigInteger.ZERO);
      balances.put(key, after.subtract(new BigDecimal(row.get("amount")).unscaledValue()));
      return row.with(Map.of("balance", format(key, after)));
    };
  }

  /** Each balance that was held or that moved from one date to another, both included. */
  public ListPage over(String member, LocalDate from, LocalDate to) {
    List<Long> ids =
        reader
            .statement(
                "SELECT "
                    + Journal.POSTINGS.firstFrom(":from")
                    + ", "
                    + Journal.POSTINGS.firstAfter(":to"))
            .bindMap(Map.of("from", from.toString(), "to", to.toString()))
            .map((row, context) -> List.of(row.getLong(1), row.getLong(2)))
            .one();
    SortedMap<BalanceKey, BigInteger> closing = before(member, ids.get(1));
    Map<BalanceKey, Flow> moved =
        flows(POSTED + " AND id >= " + ids.get(0) + " AND id < " + ids.get(1), member);
    closing.values().removeIf(balance -> balance.signum() == 0);
    moved.keySet().forEach(key -> closing.putIfAbsent(key, BigInteger.ZERO));
    List<List<String>> rows = new ArrayList<>();
    closing.forEach(
        (key, balance) -> {
          Flow flow = moved.getOrDefault(key, Flow.NONE);
          rows.add(
              Cells.row(
                  key.account().code(),
                  key.asset().code(),
                  format(key, balance.subtract(flow.net())),
                  format(key, flow.credits()),
                  format(key, flow.debits()),
                  format(key, balance)));
        });
    return ListPage.of(PERIOD, rows);
  }

  private SortedMap<BalanceKey, BigInteger> before(String member, long posting) {
    SortedMap<BalanceKey, BigInteger> balances = new TreeMap<>();
    flows(PRESENT, member).forEach((key, flow) -> balances.put(key, flow.net()));
    flows(POSTED + " AND id >= " + posting, member)
        .forEach((key, flow) -> balances.merge(key, flow.net().negate(), BigInteger::add));
    return balances;
  }

  private Map<BalanceKey, Flow> flows(String sql, String member) {
    return reader
        .statement(sql)
        .bind("member", member)
        .reduceResultSet(
            new HashMap<BalanceKey, Flow>(),
            (flows, row, context) -> {
              BigInteger amount = BigInteger.valueOf(row.getLong(3));
              flows.merge(
                  key(row.getString(1), row.getString(2)),
                  new Flow(amount.max(BigInteger.ZERO), amount.min(BigInteger.ZERO)),
                  Flow::plus);
              return flows;
            });
  }

  private static BalanceKey key(String account, String asset) {
    return new BalanceKey(new LedgerAccount(account), new Asset(asset));
  }

  private static String format(BalanceKey key, BigInteger quantity) {
    int decimals =
        key.asset().isCash() ? key.asset().money(0).currency().getDefaultFractionDigits() : 0;
    return new BigDecimal(quantity, decimals).toPlainString();
  }
}
