package boveda.settlement.domestic;

import boveda.settlement.cycle.Dependency;
import boveda.settlement.cycle.Trade;
import boveda.settlement.cycle.credit.CreditLine;
import boveda.settlement.cycle.credit.Loan;
import boveda.settlement.ledger.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The working state of one cycle, which its steps fill in turn. It is never stored. */
public final class Cycle {
  private final boolean hasPendingWork;
  private final boolean scheduled;
  private final boolean netsParts;

  /** The deals to try. */
  List<Deal> deals = List.of();

  /** The debts to try and, once the cycle is planned, those that it pays. */
  List<Debt> debts = List.of();

  /** One for each deal, in the same order, and then the legs of the debts and the loans. */
  List<Trade> trades = List.of();

  /** The links among those trades. */
  List<Dependency> dependencies = List.of();

  /** The selected deals that wait for others, whether or not the planner is given them. */
  List<Deal> bound = List.of();

  /** How many titles of each trade settle. */
  long[] titles = new long[0];

  /** What buyers may borrow. */
  List<CreditLine> credit = List.of();

  /** What the plan has them borrow. */
  List<Loan> loans = List.of();

  /** Why the solver was not used, if it was not. */
  @Nullable String fallback;

  /** What the cycle books as one. */
  final List<Entry> entries = new ArrayList<>();

  Cycle(boolean hasPendingWork, boolean scheduled, boolean netsParts) {
    this.hasPendingWork = hasPendingWork;
    this.scheduled = scheduled;
    this.netsParts = netsParts;
  }

  /** Whether its time on the timetable has come, as opposed to an early start by volume. */
  public boolean isScheduled() {
    return scheduled;
  }

  /** Whether anything has changed since the last cycle. */
  public boolean hasPendingWork() {
    return hasPendingWork;
  }

  /** Whether it may pay a part of a debt. */
  public boolean netsParts() {
    return netsParts;
  }

  boolean settlesAnything() {
    return Arrays.stream(titles).anyMatch(count -> count > 0);
  }
}
