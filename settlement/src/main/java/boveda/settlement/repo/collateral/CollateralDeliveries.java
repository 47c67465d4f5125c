package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Capacity;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.Status;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.records.Timer;
import boveda.settlement.settings.Rules;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Delivers collateral, gross and only in full. An order that is short waits until the titles or the
 * cash come, and is cancelled when the window shuts.
 */
public final class CollateralDeliveries implements Timer {
  private final Context context;
  private final Ledger ledger;
  private final DeliveryCheck check;
  private final Pledges pledges;
  private final CollateralMoves moves;
  private final DeliveryWindow window;
  private final Capacity capacity;
  private final WaitingOrders waiting;
  private final Map<Folio, CollateralMove> skipped = new HashMap<>();

  public CollateralDeliveries(
      Context context, Ledger ledger, DeliveryCheck check, Pledges pledges, CollateralMoves moves) {
    this.context = context;
    this.ledger = ledger;
    this.check = check;
    this.pledges = pledges;
    this.moves = moves;
    window = DeliveryWindow.of(context.settings());
    capacity =
        new Capacity(
            context.settings(), Rules.TOTAL_COLLATERAL_ORDERS, "pending collateral orders");
    waiting = new WaitingOrders(ledger);
    moves.watch(this::index);
  }

  @Override
  public Optional<LocalDateTime> due() {
    return waiting.covered(check::isSuspended, check::isGiverSuspended).isPresent()
        ? Optional.of(context.clock().now())
        : waiting.oldest().map(this::closesAt);
  }

  @Override
  public void fire() {
    CollateralMove move = next();
    if (isLate(move)) {
      moves.unsettled(
          move,
          Status.CANCELLED,
          Code.CANS.because("still short when the window shut at " + window.until()));
    } else {
      settle(move);
    }
  }

  @Override
  public Optional<String> nextRow() {
    return Optional.of(next().folio().toString());
  }

  @Override
  public void skipNext() {
    CollateralMove move = next();
    waiting.remove(move);
    skipped.put(move.folio(), move);
  }

  @Override
  public void resume() {
    skipped.values().forEach(waiting::add);
    skipped.clear();
  }

  private CollateralMove next() {
    return waiting
        .oldest()
        .filter(this::isLate)
        .or(() -> waiting.covered(check::isSuspended, check::isGiverSuspended))
        .orElseThrow();
  }

  private boolean isLate(CollateralMove move) {
    return !context.clock().now().isBefore(closesAt(move));
  }

  private void index(@Nullable CollateralMove before, @Nullable CollateralMove after) {
    if (before != null) {
      waiting.remove(before);
      skipped.remove(before.folio());
    }
    if (after != null) {
      waiting.add(after);
    }
  }

  private LocalDateTime closesAt(CollateralMove move) {
    return window.closesAt(move.at().toLocalDate());
  }

  public void deliver(Origin origin, DeliverCollateral command) {
    Lot lot = check.admit(origin, command);
    AccountId source = check.giversAccount(command.account(), command.from());
    if (!window.isOpenAt(context.clock().now())) {
      throw new Refusal(
          Code.LATE,
          "collateral is delivered from "
              + window.from()
              + " to "
              + window.until()
              + " (SAVAR 4.09)");
    }
    if (!isCovered(lot.freeIn(command.account(), source), lot)) {
      capacity.requireRoom(moves.pendingCount(origin.member()), moves.pendingCount());
    }
    CollateralMove move =
        moves.order(
            CollateralMove.Kind.DELIVERY,
            command.reference(),
            command.account(),
            command.counterpartyAccount(),
            source,
            lot);
    if (isCovered(move.free(), lot)) {
      settle(move);
    } else {
      moves.unsettled(
          move,
          Status.PENDING_SETTLEMENT,
          lot.asset().isCash()
              ? Code.MONY.because("your cash available in the trust is short")
              : Code.LACK.because("account " + source + " lacks titles of " + lot.asset()));
    }
  }

  private boolean isCovered(BalanceKey free, Lot lot) {
    return ledger.balance(free) >= lot.quantity();
  }

  private void settle(CollateralMove move) {
    pledges.deposit(
        move.giver(), move.holder(), move.lot(), Cause.COLLATERAL, move.in(move.free()));
    moves.settled(move);
  }
}
