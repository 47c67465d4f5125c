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
    List<ExchangeRate> exchangeRates,
    List<Agreement> agreements,
    List<Haircut> haircuts) {
  /** A market with no terms for repos. */
  public MarketData(
      List<Member> members,
      List<Account> accounts,
      List<Security> securities,
      List<CalendarDay> calendar,
      List<Holding> positions,
      List<OvernightRate> overnightRates,
      List<ExchangeRate> exchangeRates) {
    this(
        members,
        accounts,
        securities,
        calendar,
        positions,
        overnightRates,
        exchangeRates,
        List.of(),
        List.of());
  }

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
