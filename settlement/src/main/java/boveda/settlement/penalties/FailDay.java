package boveda.settlement.penalties;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.settlement.custody.order.Order;
import boveda.settlement.custody.order.OrderEvent;
import boveda.settlement.day.EuroclearCalendar;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A day on which an order failed, who was at fault, and how many titles were unsettled. */
record FailDay(LocalDate date, PenaltyType type, Payer payer, long titles) {
  private static final Set<String> OUR_SHORTAGE = Set.of("LACK", "MONY");

  /** Every failing day of an order up to the horizon, from what is known of it now. */
  static List<FailDay> of(
      Instruction instruction, Order order, List<OrderEvent> events, LocalDate horizon) {
    List<FailDay> days = new ArrayList<>();
    if (order.matchedAt() == null) {
      return days;
    }
    LocalDate matchedOn = EuroclearCalendar.dayOf(order.matchedAt());
    for (LocalDate date = instruction.terms().settlementDate();
        date.isBefore(matchedOn) || !date.isAfter(horizon);
        date = date.plusDays(1)) {
      long unsettled = unsettled(instruction, events, date);
      if (unsettled == 0) {
        break;
      }
      if (canSettleOn(instruction, date)) {
        days.add(
            date.isBefore(matchedOn)
                ? new FailDay(date, PenaltyType.LMFP, lastToInstruct(instruction, order), unsettled)
                : new FailDay(date, PenaltyType.SEFP, atFault(events, date), unsettled));
      }
    }
    return days;
  }

  /** Euroclear's business days straight after a date on which the instruction cannot settle. */
  static List<LocalDate> holidaysAfter(Instruction instruction, LocalDate date) {
    return Stream.iterate(
            date.plusDays(1), next -> !canSettleOn(instruction, next), next -> next.plusDays(1))
        .filter(EuroclearCalendar::isBusinessDay)
        .toList();
  }

  private static boolean canSettleOn(Instruction instruction, LocalDate date) {
    Money amount = instruction.terms().amount();
    return EuroclearCalendar.isBusinessDay(date)
        && (amount == null
            || !amount.currency().equals(Money.EUR)
            || EuroclearCalendar.isTargetDay(date));
  }

  /**
   * Who pays for a late match: the side that instructed last. That is the counterparty if our order
   * was reported unmatched or matched on a later day. In a tie the deliverer pays.
   */
  private static Payer lastToInstruct(Instruction instruction, Order order) {
    LocalDateTime ours = requireNonNull(order.orderedAt());
    LocalDateTime match = requireNonNull(order.matchedAt());
    if (!order.seenUnmatched()
        && !EuroclearCalendar.dayOf(match).isAfter(EuroclearCalendar.dayOf(ours))) {
      return Payer.MEMBER;
    }
    return match.isAfter(ours) || !instruction.delivers() ? Payer.COUNTERPARTY : Payer.MEMBER;
  }

  private static long unsettled(Instruction instruction, List<OrderEvent> events, LocalDate date) {
    List<OrderEvent> byThen = events.stream().filter(event -> !event.date().isAfter(date)).toList();
    return byThen.stream().anyMatch(event -> event.kind() == OrderEvent.Kind.ENDED)
        ? 0
        : instruction.progress().titles()
            - byThen.stream().mapToLong(OrderEvent::settledTitles).sum();
  }

  /**
   * Who pays for a fail. A hold takes precedence over a shortage. Our deliveries are frozen and our
   * purchases funded, so by default the counterparty pays.
   */
  private static Payer atFault(List<OrderEvent> events, LocalDate date) {
    boolean held = false;
    boolean ownLink = false;
    String reason = null;
    for (OrderEvent event : events) {
      if (event.date().isAfter(date)) {
        // A shortage is often first reported the next morning, so it counts for this day. A later
        // hold does not.
        reason =
            reason == null && event.reason() != null && OUR_SHORTAGE.contains(event.reason())
                ? event.reason()
                : reason;
      } else if (event.kind() == OrderEvent.Kind.FAILING) {
        reason = event.reason();
        ownLink = false;
      } else if (event.kind() == OrderEvent.Kind.OWN_LINK) {
        ownLink = true;
      } else if (event.kind() == OrderEvent.Kind.HELD) {
        held = true;
      } else if (event.kind() == OrderEvent.Kind.RELEASED) {
        held = false;
        reason = "BOTH".equals(reason) ? "PRCY" : "PREA".equals(reason) ? "" : reason;
      }
    }
    String code = requireNonNullElse(reason, "");
    if (code.equals("BOTH") || (held && code.equals("PRCY"))) {
      return Payer.BOTH;
    }
    return held || ownLink || code.equals("PREA") || OUR_SHORTAGE.contains(code)
        ? Payer.MEMBER
        : Payer.COUNTERPARTY;
  }
}
