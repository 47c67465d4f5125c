package boveda.settlement.inbox;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Refusal;
import boveda.settlement.model.Code;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.AuditHashes;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.Row;
import java.util.Optional;

/** Stores each input, and tracks those that wait to be processed. */
public final class Inbox {
  /** The counter of the last waiting input that was tried since the latest opening. */
  private static final String TRIED = "tried-input";

  /** Starts the name of the counter of a party's latest input that had to wait. */
  private static final String LAST_WAITING = "last-waiting-input/";

  /** An input in line for the next opening. Its text stays in the store until then. */
  public record Waiting(long input, boolean waiting) implements Row<Long> {
    @Override
    public Long key() {
      return input;
    }

    @Override
    public boolean isOpen() {
      return waiting;
    }
  }

  private final Context context;
  private final OpenRows<Long, Waiting> waiting;

  private InputSeal lastSeal;

  public Inbox(Context context) {
    this.context = context;
    waiting = context.openRows(Waiting.class);
    long last = context.counters().last("input");
    lastSeal =
        context
            .records()
            .find(InputSeal.class, last)
            .orElse(new InputSeal(last, AuditHashes.START));
  }

  /** The counter of the times that this verdict was reached. */
  public static String seriesOf(Outcome.Verdict verdict) {
    return "verdict/" + Words.of(verdict);
  }

  public long nextId() {
    return context.counters().next("input");
  }

  public void store(Input input) {
    context.records().put(input);
    boolean waits = input.outcome().verdict() == Outcome.Verdict.WAITING;
    boolean isNew = input.id() > lastSeal.id();
    if (isNew) {
      InputSeal before = lastSeal;
      context.records().onRollBack(() -> lastSeal = before);
      lastSeal = InputSeal.of(input, lastSeal.hash());
      context.records().put(lastSeal);
    }
    if (isNew && waits) {
      context.counters().set(LAST_WAITING + input.arrival().party(), input.id());
    }
    if (isNew || !waits) {
      context.counters().next(seriesOf(input.outcome().verdict()));
    }
    if (waits != waiting.get(input.id()).isPresent()) {
      waiting.put(new Waiting(input.id(), waits));
    }
  }

  /** Whether the party's latest input that had to wait still does. */
  public boolean hasWaiting(Party party) {
    return waiting.get(context.counters().last(LAST_WAITING + party)).isPresent();
  }

  /** Makes every waiting input due for another try. */
  public void retryWaiting() {
    context.counters().set(TRIED, 0);
  }

  /**
   * The oldest waiting input that has not been tried since the latest opening. The caller processes
   * it and stores it again.
   */
  public Optional<Input> nextToTry() {
    long tried = context.counters().last(TRIED);
    if (tried == Long.MAX_VALUE) {
      return Optional.empty();
    }
    Optional<Waiting> next = waiting.after(tried);
    context.counters().set(TRIED, next.map(Waiting::input).orElse(Long.MAX_VALUE));
    return next.map(found -> context.records().find(Input.class, found.input()).orElseThrow());
  }

  public void retry(RetryInput command) {
    Input input =
        context
            .records()
            .find(Input.class, command.input())
            .orElseThrow(() -> new Refusal(Code.NRGN, "there is no input " + command.input()));
    if (input.arrival().signatureFault() != null) {
      throw new Refusal(
          Code.NARR,
          "input "
              + input.id()
              + " had no valid signature; its sender must sign it and send it again");
    }
    Outcome.Verdict verdict = input.outcome().verdict();
    // A member's rejected input cannot be retried, because the member may have sent a replacement.
    if (verdict != Outcome.Verdict.PARKED
        && (verdict != Outcome.Verdict.REJECTED || input.arrival().party().isMember())) {
      throw new Refusal(
          Code.NARR,
          "input "
              + input.id()
              + " is "
              + Words.of(verdict)
              + "; only a parked input, or a rejected one that is not a member's, can be retried");
    }
    waiting.put(new Waiting(input.id(), true));
    Change.log(
        context,
        command.by(),
        command.reference(),
        "input " + input.id(),
        Words.of(verdict),
        "retried");
    retryWaiting();
  }
}
