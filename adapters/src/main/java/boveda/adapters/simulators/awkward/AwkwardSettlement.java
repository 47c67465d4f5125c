package boveda.adapters.simulators.awkward;

import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Security;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the depository's orders, settles them in batches, and takes some settlements back. */
final class AwkwardSettlement {
  private record DueReversal(AwkwardOrder order, CustodyRecord.Settlement part) {}

  private final Timeline timeline;
  private final DelayedLink link;
  private final SettlementMessages messages;
  private final CustodyRecord record;
  private final AwkwardEvents events;
  private final Map<Isin, Security> securities = new HashMap<>();
  private final Map<String, AwkwardOrder> orders = new HashMap<>();
  private final Set<AwkwardOrder> open = new LinkedHashSet<>();
  private final List<DueReversal> toReverse = new ArrayList<>();

  AwkwardSettlement(
      Timeline timeline,
      DelayedLink link,
      SettlementMessages messages,
      CustodyRecord record,
      AwkwardEvents events,
      List<Security> known) {
    this.timeline = timeline;
    this.link = link;
    this.messages = messages;
    this.record = record;
    this.events = events;
    known.forEach(security -> securities.put(security.isin(), security));
  }

  boolean isIdle() {
    return open.isEmpty() && toReverse.isEmpty();
  }

  void take(Terms terms) {
    if (orders.containsKey(terms.reference())) {
      return;
    }
    Security security = securities.get(terms.security().isin());
    if (security == null) {
      messages.status(terms.reference(), "IPRC//REJT", "DSEC");
      return;
    }
    AwkwardOrder order =
        new AwkwardOrder(
            terms, security, security.titles(terms.quantity()).orElseThrow().longValueExact());
    orders.put(order.reference(), order);
    open.add(order);
    messages.status(order.reference(), timeline.chance(20) ? "MTCH//NMAT" : "IPRC//PACK", null);
    messages.status(order.reference(), "MTCH//MACH", null);
  }

  /** An order from before a restart is unknown, and is cancelled at once. */
  void cancel(String request, String target) {
    AwkwardOrder order = orders.get(target);
    if (order == null || order.cancelled) {
      messages.answer(request, target, "CPRC//CAND", "CANI");
    } else if (order.isOpen()) {
      order.cancellation = request;
      messages.answer(request, target, "CPRC//CANP", "CONF");
    } else {
      denyCancellation(request, order);
    }
  }

  void modify(String request, Modify.Change change) {
    AwkwardOrder order = orders.get(change.target());
    if (order == null || !order.isOpen()) {
      messages.answer(
          request,
          change.target(),
          "TPRC//DEND",
          order == null ? "NARR" : order.cancelled ? "DCAN" : "DSET");
    } else if (change.released() != null
        || !change.linked().isEmpty()
        || !change.unlinked().isEmpty()) {
      // Its batches know neither links nor a release in part.
      messages.answer(request, change.target(), "TPRC//DEND", "NARR");
    } else {
      order.conditions = change.applyTo(order.conditions);
      messages.answer(request, change.target(), "TPRC//MODC", null);
    }
  }

  /** One batch, whose settlements take effect on this date. */
  void run(LocalDate valueDate) {
    for (DueReversal due : List.copyOf(toReverse)) {
      if (timeline.chance(25)) {
        toReverse.remove(due);
        reverse(due.order(), due.part());
      }
    }
    for (AwkwardOrder order : open) {
      String cancellation = order.cancellation;
      if (cancellation != null && timeline.chance(50)) {
        order.cancelled = true;
        timeline.count(Difficulty.CANCELLATION_AGREED);
        messages.answer(cancellation, order.reference(), "CPRC//CAND", "CANI");
      } else if (!order.conditions.held() && !order.earliest.isAfter(valueDate)) {
        attempt(order, valueDate);
      }
    }
    open.removeIf(order -> !order.isOpen());
  }

  private void attempt(AwkwardOrder order, LocalDate valueDate) {
    boolean lacks = order.delivers() && record.latestBalance(order.security.isin()) < order.left();
    if (lacks || timeline.chance(15)) {
      order.earliest = Timeline.plus(valueDate, 1);
      timeline.count(Difficulty.FAIL);
      messages.status(
          order.reference(), "SETT//PENF", lacks ? "LACK" : order.delivers() ? "PRCY" : "CLAC");
    } else if (timeline.chance(70)) {
      boolean splits =
          order.left() > 1
              && order.conditions.allowsParts()
              && !order.isRealignment()
              && timeline.chance(20);
      settle(order, splits ? partOf(order.left()) : order.left(), valueDate);
    }
  }

  /** Halves are frequent, as two parts of one size are the hardest to tell apart. */
  private long partOf(long titles) {
    timeline.count(Difficulty.PART);
    return timeline.chance(50) ? titles / 2 : Math.max(1, titles * timeline.between(1, 99) / 100);
  }

  private void settle(AwkwardOrder order, long titles, LocalDate valueDate) {
    CustodyRecord.Settlement part =
        new CustodyRecord.Settlement(
            link.nextReference(),
            order.reference(),
            order.security.isin(),
            valueDate,
            order.delivers() ? -titles : titles,
            cashFor(order, titles));
    messages.confirm(order, part);
    order.settled += titles;
    String cancellation = order.cancellation;
    if (cancellation != null && !order.isOpen()) {
      order.cancellation = null;
      denyCancellation(cancellation, order);
    }
    if (order.isRealignment()) {
      return;
    }
    record.add(part);
    if (valueDate.isAfter(timeline.today())) {
      timeline.count(Difficulty.NIGHT_BATCH);
    }
    if (Timeline.isHolidayInMexicoOnly(valueDate)) {
      timeline.count(Difficulty.SETTLEMENT_ON_HOLIDAY);
    }
    if (timeline.chance(8)) {
      toReverse.add(new DueReversal(order, part));
    }
    if (timeline.chance(2)) {
      chargeFee(order);
    }
  }

  /** The part's share of the price, often some cents off, and rarely much more. */
  private @Nullable Money cashFor(AwkwardOrder order, long titles) {
    Money price = order.terms.amount();
    if (price == null) {
      return null;
    }
    long minor =
        BigDecimal.valueOf(price.minor())
            .multiply(BigDecimal.valueOf(titles))
            .divide(BigDecimal.valueOf(order.titles), 0, RoundingMode.UP)
            .longValueExact();
    if (timeline.chance(4)) {
      timeline.count(Difficulty.BEYOND_TOLERANCE);
      minor += timeline.between(5_000, 20_000);
    } else if (timeline.chance(30)) {
      boolean above = timeline.chance(50);
      timeline.count(above ? Difficulty.CENTS_ABOVE : Difficulty.CENTS_BELOW);
      minor = Math.max(1, minor + (above ? 1L : -1L) * timeline.between(1, 150));
    }
    return price.withMinor(order.delivers() ? minor : -minor);
  }

  private void chargeFee(AwkwardOrder order) {
    Money fee = new Money(Money.EUR, timeline.between(100, 5_000));
    timeline.count(Difficulty.FEE);
    record.addFee(
        new CustodyRecord.Debit(
            messages.debit(order.reference(), timeline.today(), fee, "SETTLEMENT FEE"),
            order.reference(),
            fee));
  }

  /** The order is open again, and settles on a later date than it did. */
  private void reverse(AwkwardOrder order, CustodyRecord.Settlement part) {
    if (record.latestBalance(part.isin()) < part.titles() || events.hasEarnedTitles(part)) {
      return;
    }
    timeline.count(Difficulty.REVERSED_SETTLEMENT);
    record.remove(part);
    messages.reverse(order, part);
    order.settled -= Math.abs(part.titles());
    order.earliest = Collections.max(List.of(order.earliest, Timeline.plus(part.date(), 1)));
    if (order.isOpen()) {
      open.add(order);
    }
    events.correctDividends(part);
  }

  private void denyCancellation(String request, AwkwardOrder order) {
    timeline.count(Difficulty.CANCELLATION_DENIED);
    messages.answer(request, order.reference(), "CPRC//DEND", "DSET");
  }
}
