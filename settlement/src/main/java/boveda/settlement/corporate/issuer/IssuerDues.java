package boveda.settlement.corporate.issuer;

import boveda.settlement.corporate.allocation.ProRata;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.Holders;
import boveda.settlement.desk.Context;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;

/** Calculates what an issuer owes, and to whom. */
public final class IssuerDues {

  private final Context context;
  private final Market market;
  private final Holders eventHolders;
  private final Subscriptions subscriptions;

  public IssuerDues(
      Context context, Market market, Holders eventHolders, Subscriptions subscriptions) {
    this.context = context;
    this.market = market;
    this.eventHolders = eventHolders;
    this.subscriptions = subscriptions;
  }

  Obligation obligation(Event event) {
    return context.records().find(Obligation.class, event.folio()).orElseThrow();
  }

  /**
   * The holders to pay. Titles are surrendered by their current owners. The account that supplies
   * new titles gets none.
   */
  SortedMap<AccountId, Long> holders(Event event, Benefit benefit) {
    SortedMap<AccountId, Long> holders =
        benefit.surrenders() ? eventHolders.current(event.isin()) : eventHolders.of(event);
    if (benefit.account() != null && benefit.newIsin() == null) {
      holders.remove(benefit.account());
    }
    return holders;
  }

  /** What is still to be paid out. */
  long left(Event event, Obligation obligation) {
    Benefit benefit = obligation.benefit();
    SortedMap<AccountId, Long> holders = holders(event, benefit);
    if (holders.isEmpty()) {
      return 0;
    }
    if (benefit.isSubscription() && !subscriptions.isOpen(event)) {
      return subscriptions.paidIn(event).stream().mapToLong(Subscription::newTitles).sum();
    }
    if (benefit.kind() == Benefit.Kind.REDEMPTION) {
      return Math.max(
          0,
          total(obligation, faceValue(event), ProRata.sum(holders) + obligation.redeemed())
              - obligation.paid());
    }
    return (obligation.differentiated()
            ? ProRata.sum(gross(event, obligation, holders))
            : total(obligation, faceValue(event), ProRata.sum(holders)))
        - obligation.paid();
  }

  /**
   * Each holder's whole amount before tax: what the agent has set for it, or else its part pro
   * rata.
   */
  SortedMap<AccountId, Long> gross(
      Event event, Obligation obligation, SortedMap<AccountId, Long> holders) {
    return gross(
        obligation,
        faceValue(event),
        holders,
        obligation.differentiated()
            ? context.records().under(HolderAmount.class, event.folio())
            : List.of());
  }

  /** The same from the rows alone, with the face value that the security has now. */
  public static SortedMap<AccountId, Long> gross(
      Obligation obligation,
      BigDecimal faceValue,
      SortedMap<AccountId, Long> holders,
      List<HolderAmount> setByAgent) {
    SortedMap<AccountId, Long> gross =
        ProRata.share(total(obligation, faceValue, ProRata.sum(holders)), holders);
    setByAgent.forEach(
        set ->
            gross.computeIfPresent(
                set.key().account(), (account, most) -> Math.min(most, set.centavos())));
    return gross;
  }

  /** Each holder's part pro rata, before tax: the most that it can be paid (6.09.03). */
  SortedMap<AccountId, Long> entitled(
      Event event, Obligation obligation, SortedMap<AccountId, Long> holders) {
    return gross(obligation, faceValue(event), holders, List.of());
  }

  private BigDecimal faceValue(Event event) {
    return market.requireSecurity(event.isin()).faceValue();
  }

  /**
   * The total owed, capped just above the largest fundable amount, so that an implausible one
   * defaults and cannot overflow.
   */
  private static long total(Obligation obligation, BigDecimal faceValue, long titles) {
    Benefit benefit = obligation.benefit();
    return benefit
        .total(benefit.isIncome() ? obligation.faceValue() : faceValue, titles)
        .movePointRight(benefit.isInKind() ? 0 : 2)
        .min(BigDecimal.valueOf(TermsCheck.LARGEST + 1))
        .longValueExact();
  }
}
