package boveda.settlement.statement;

import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.Isin;
import boveda.settlement.statement.HoldingsStatement.Restriction;
import boveda.settlement.statement.HoldingsStatement.SubBalance;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the titles that one account owns, wherever the ledger keeps them. */
public final class OwnedTitles {
  private final Map<Isin, Long> available = new TreeMap<>();
  private final Map<Isin, Map<Restriction, Long>> restricted = new HashMap<>();

  /** Adds a balance of a ledger account whose {@link LedgerAccount#owner} this account is. */
  public void add(LedgerAccount account, Isin isin, long titles) {
    if (account.isSecuritiesAccount()) {
      available.merge(isin, titles, Math::addExact);
    } else {
      add(account.isPledge() ? Restriction.PLEDGED : Restriction.COLLATERAL_RECEIVED, isin, titles);
    }
  }

  public void add(Restriction restriction, Isin isin, long titles) {
    available.putIfAbsent(isin, 0L);
    restricted
        .computeIfAbsent(isin, unused -> new EnumMap<>(Restriction.class))
        .merge(restriction, titles, Math::addExact);
  }

  long titles(Restriction restriction, Isin isin) {
    return restricted.getOrDefault(isin, Map.of()).getOrDefault(restriction, 0L);
  }

  /** A line for each security, by ISIN. */
  public List<HoldingsStatement.Line> lines() {
    return available.entrySet().stream().map(free -> line(free.getKey(), free.getValue())).toList();
  }

  private HoldingsStatement.Line line(Isin isin, long free) {
    Map<Restriction, Long> parts = restricted.getOrDefault(isin, Map.of());
    return new HoldingsStatement.Line(
        isin,
        parts.values().stream().reduce(free, Math::addExact),
        parts.entrySet().stream()
            .filter(part -> part.getValue() != 0)
            .map(part -> new SubBalance(part.getKey(), part.getValue()))
            .toList());
  }
}
