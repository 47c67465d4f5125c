package boveda.settlement.repo.compensation;

import static java.util.Objects.requireNonNull;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Words;
import boveda.settlement.records.OpenRows;
import boveda.settlement.repo.AccountPair;
import boveda.settlement.repo.ReportBuilder;
import boveda.settlement.repo.position.Position;
import boveda.settlement.repo.position.PositionHistory;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Stores the compensations, and pays each that is due, gross and in full, once its debtor can. */
public final class Compensations {
  private final Context context;
  private final Exceptions exceptions;
  private final FreeAssets assets;
  private final PositionHistory history;
  private final OpenRows<Folio, Compensation> compensations;
  private final Map<AccountPair, NavigableMap<Folio, Compensation>> byPair = new HashMap<>();
  private final NavigableSet<Folio> due = new TreeSet<>();

  public Compensations(
      Context context, Exceptions exceptions, FreeAssets assets, PositionHistory history) {
    this.context = context;
    this.exceptions = exceptions;
    this.assets = assets;
    this.history = history;
    compensations = context.openRows(Compensation.class);
    compensations.watch(this::index);
  }

  /** The open ones, oldest first. */
  public List<Compensation> open() {
    return List.copyOf(compensations.open());
  }

  public List<Compensation> between(AccountPair pair) {
    return List.copyOf(byPair.getOrDefault(pair, Collections.emptyNavigableMap()).values());
  }

  /** Those that are due, and that no suspension keeps their debtor from paying. */
  public List<Compensation> unpaid(AccountPair pair) {
    return between(pair).stream()
        .filter(one -> one.state() == Compensation.State.DUE)
        .filter(one -> !assets.isSuspended(pair, one.asset()))
        .toList();
  }

  /** Those that wait for a repo to close. */
  public List<Compensation> atClose(AccountPair pair, Folio repo) {
    return between(pair).stream()
        .filter(
            one -> one.state() == Compensation.State.AT_CLOSE && repo.equals(one.position().repo()))
        .toList();
  }

  /**
   * Adds to what is owed, after netting with what is owed the other way.
   *
   * @param forward the position, if the quantity is positive
   * @param backward the same with its sides exchanged, if it is negative
   */
  public void owe(
      Position forward, Position backward, Asset asset, long quantity, Compensation.State state) {
    Position owing = quantity > 0 ? forward : backward;
    Position opposite = quantity > 0 ? backward : forward;
    long left = Math.abs(quantity);
    for (Compensation other : between(forward.pair())) {
      if (left > 0
          && other.position().equals(opposite)
          && other.asset().equals(asset)
          && other.state() == state) {
        long netted = Math.min(left, other.quantity());
        reduce(other, netted);
        left -= netted;
      }
    }
    if (left > 0) {
      Compensation added =
          new Compensation(context.counters().nextFolio(), owing, asset, left, 0, state);
      history.add(owing, asset, left);
      attempt(setAside(added));
    }
  }

  public void reduce(Compensation compensation, long by) {
    long left = compensation.quantity() - by;
    long kept = Math.min(compensation.setAside(), left);
    giveBack(compensation, compensation.setAside() - kept);
    history.add(compensation.position(), compensation.asset(), -by);
    store(
        compensation.with(
            left, kept, left == 0 ? Compensation.State.CANCELLED : compensation.state()));
  }

  public void makeDue(Compensation compensation) {
    attempt(compensation.in(Compensation.State.DUE));
  }

  public void payDue() {
    context.isolation().each(List.copyOf(due), Compensations::workItem, this::payIfCovered);
  }

  private void payIfCovered(Folio folio) {
    compensations.get(folio).filter(this::isCovered).ifPresent(this::pay);
  }

  /** At the close, puts what is due and unpaid on the exceptions list. */
  public void reportUnpaid() {
    context.isolation().each(due, Compensations::workItem, this::reportUnpaid);
  }

  private void reportUnpaid(Folio folio) {
    Compensation unpaid = compensations.get(folio).orElseThrow();
    exceptions.raiseOnce(
        "repo",
        "account "
            + unpaid.position().debtor()
            + " owes "
            + unpaid.position().creditor()
            + " "
            + unpaid.asset().format(unpaid.quantity())
            + " of "
            + unpaid.asset()
            + " under compensation "
            + folio
            + "; it is paid once they are there, or ended by cancel-compensation");
  }

  public void cancel(CancelCompensation command) {
    Compensation compensation =
        compensations
            .get(command.compensation())
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NRGN, "there is no open compensation " + command.compensation()));
    cancel(compensation);
    Change.log(
        context,
        command.by(),
        command.reference(),
        "compensation " + compensation.folio(),
        Words.of(compensation.state()),
        "cancelled: " + command.reason());
  }

  public void cancel(Compensation compensation) {
    giveBack(compensation, compensation.setAside());
    finish(compensation, Compensation.State.CANCELLED);
  }

  private void attempt(Compensation compensation) {
    if (compensation.state() == Compensation.State.DUE && isCovered(compensation)) {
      pay(compensation);
    } else {
      store(compensation);
    }
  }

  private boolean isCovered(Compensation compensation) {
    Position position = compensation.position();
    return !assets.isSuspended(position.pair(), compensation.asset())
        && !assets.isFrozen(position.debtor())
        && assets.of(position.debtor(), compensation.asset())
            >= compensation.quantity() - compensation.setAside();
  }

  private void pay(Compensation compensation) {
    Position position = compensation.position();
    giveBack(compensation, compensation.setAside());
    assets.transfer(
        position.debtor(),
        position.creditor(),
        compensation.asset(),
        compensation.quantity(),
        booking(compensation));
    finish(compensation, Compensation.State.PAID);
  }

  private void finish(Compensation compensation, Compensation.State state) {
    history.add(compensation.position(), compensation.asset(), -compensation.quantity());
    store(compensation.with(compensation.quantity(), 0, state));
  }

  /** Foreign cash that left for the debtor's bank could not be paid on from here. */
  private Compensation setAside(Compensation compensation) {
    Asset asset = compensation.asset();
    if (!asset.isCash() || compensation.state() != Compensation.State.AT_CLOSE) {
      return compensation;
    }
    AccountId debtor = compensation.position().debtor();
    long amount = Math.min(compensation.quantity(), assets.of(debtor, asset));
    assets.take(debtor, LedgerAccount.REPO_INCOME, asset, amount, booking(compensation));
    return compensation.with(compensation.quantity(), amount, compensation.state());
  }

  private void giveBack(Compensation compensation, long amount) {
    assets.give(
        LedgerAccount.REPO_INCOME,
        compensation.position().debtor(),
        compensation.asset(),
        amount,
        booking(compensation));
  }

  private static FreeAssets.Booking booking(Compensation compensation) {
    Folio repo = compensation.position().repo();
    return new FreeAssets.Booking(
        Cause.ADJUSTMENT,
        compensation.folio(),
        compensation.folio().toString(),
        repo == null ? "Compensation for collateral" : "Compensation for repo " + repo);
  }

  private void store(Compensation compensation) {
    compensations.put(compensation);
    Position position = compensation.position();
    new ReportBuilder("compensation", "compensation,repo,debtor,creditor,asset,quantity,status")
        .row(
            compensation.folio(),
            position.repo(),
            position.debtor(),
            position.creditor(),
            compensation.asset(),
            compensation.asset().format(compensation.quantity()),
            compensation.state())
        .sendTo(context.notifier(), position.pair());
  }

  private void index(@Nullable Compensation before, @Nullable Compensation after) {
    if (before != null) {
      requireNonNull(byPair.get(before.position().pair())).remove(before.folio());
      due.remove(before.folio());
    }
    if (after != null) {
      byPair
          .computeIfAbsent(after.position().pair(), pair -> new TreeMap<>())
          .put(after.folio(), after);
      if (after.state() == Compensation.State.DUE) {
        due.add(after.folio());
      }
    }
  }

  private static String workItem(Folio compensation) {
    return "compensation " + compensation;
  }
}
