package boveda.settlement.market;

import java.util.List;

/** What a market folder holds: the reference data, and the holdings that the books open with. */
public record MarketData(
    List<Member> members,
    List<Account> accounts,
    List<Security> securities,
    List<CalendarDay> calendar,
    List<Holding> positions,
    List<OvernightRate> overnightRates,
    List<ExchangeRate> exchangeRates) {
  /** A market with no rates. */
  public MarketData(
      List<Member> members,
      List<Account> accounts,
      List<Security> securities,
      List<CalendarDay> calendar,
      List<Holding> positions) {
    this(members, accounts, securities, calendar, positions, List.of(), List.of());
  }
}
