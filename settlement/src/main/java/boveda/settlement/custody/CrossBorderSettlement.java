package boveda.settlement.custody;

import static java.util.Objects.requireNonNull;

import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Entry;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Reason;
import boveda.settlement.reconciliation.OmnibusFlows;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Books a settlement abroad that has passed its checks, and sets off all that follows from it. */
final class CrossBorderSettlement {
  private final Link link;
  private final OrderFlow flow;
  private final Context context;
  private final OmnibusFlows omnibus;

  CrossBorderSettlement(Link link, OrderFlow flow, OmnibusFlows omnibus) {
    this.link = link;
    this.flow = flow;
    this.omnibus = omnibus;
    context = link.context();
  }

  void book(
      Instruction instruction,
      OrderEvent.Kind kind,
      long titles,
      @Nullable Money cash,
      @Nullable Long earlier,
      LocalDate date) {
    Folio folio = instruction.folio();
    Order before = link.orders().get(folio);
    // With no word of the match, it came when the order did, unless the custodian had called it
    // unmatched.
    LocalDateTime orderedAt = requireNonNull(before.orderedAt());
    flow.matched(
        folio,
        before.seenUnmatched()
            ? Collections.max(List.of(orderedAt, date.atTime(context.clock().now().toLocalTime())))
            : orderedAt);
    post(instruction, link.orders().get(folio), titles, cash);
    Money left = link.instructions().remaining(instruction).amount();
    long unpaid = cash == null || left == null ? 0 : Math.max(0, left.minor() - cash.minor());
    boolean last = titles == instruction.progress().remaining();
    Instruction after =
        link.instructions()
            .settle(
                instruction,
                titles,
                cash == null ? 0 : cash.minor(),
                last ? 0 : unpaid,
                date.atTime(context.clock().now().toLocalTime()));
    link.orders().log(folio, date, kind, titles, earlier, null);
    omnibus.add(date, instruction.isin(), instruction.delivers() ? -titles : titles);
    if (last
        && cash != null
        && cash.withMinor(unpaid)
                .amount()
                .compareTo(context.settings().get(CustodyRules.CASH_TOLERANCE))
            > 0) {
      link.exceptions()
          .raise(
              "euroclear",
              null,
              "order "
                  + folio
                  + " settled in full for "
                  + cash.withMinor(unpaid)
                  + " less than was instructed");
    }
    if (last) {
      denyCancellation(before, after);
    }
    if (after.isOpen()) {
      link.cash().payOut(instruction.member());
    } else {
      flow.finished(after);
    }
    link.orders().changed(folio);
  }

  private void post(Instruction instruction, Order order, long titles, @Nullable Money cash) {
    Side custodian = instruction.in(LedgerAccount.OMNIBUS);
    Side purse = instruction.in(LedgerAccount.cashOf(instruction.member()));
    LocalDateTime until =
        order.dutyPercent() == null
            ? context.clock().now()
            : requireNonNull(order.matchedAt())
                .plus(context.settings().get(CustodyRules.DUTY_HOLD));
    boolean owesDuty = link.duties().isOwed(order.folio());
    boolean inTransit =
        instruction.delivers()
            ? instruction.isOpen()
            : owesDuty || order.realignment() != null || until.isAfter(context.clock().now());
    Side here =
        instruction.in(
            LedgerAccount.of(inTransit ? instruction.contraAccount() : instruction.account()));
    List<Transfer> legs = new ArrayList<>();
    legs.add(
        new Transfer(
            instruction.delivers() ? here : custodian,
            instruction.delivers() ? custodian : here,
            Asset.of(instruction.isin()),
            titles));
    if (cash != null && instruction.delivers()) {
      legs.add(Transfer.of(custodian, purse, cash));
    } else if (cash != null) {
      link.earmarks().spend(order.folio(), instruction.member(), cash);
      legs.add(Transfer.of(purse, custodian, cash));
    }
    link.ledger().book(List.of(new Entry(Cause.SETTLEMENT, legs)));
    if (inTransit && !instruction.delivers()) {
      link.holds().add(instruction, titles, until, owesDuty, order.realignment() != null);
    }
  }

  private void denyCancellation(Order order, Instruction settled) {
    Reason reason = Code.DSET.because("it settled before the cancellation took effect");
    link.request(order.cancellation())
        .ifPresent(
            request ->
                request.answer(
                    context.mail(),
                    settled,
                    new StatusLine(StatusCode.CANCELLATION_DENIED, reason)));
  }
}
