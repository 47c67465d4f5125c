package boveda.settlement.records;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an internal error in timed work from stopping the depository. A step that throws is undone.
 * If single items are to blame, they are set aside and the step runs again without them.
 */
public final class FaultIsolation {
  private static final String STEP = "step ";

  private record Fault(String item, Throwable cause) {}

  /** Ends a step whose items had faults. An item of an outer loop is not to blame for those. */
  private static final class RunAgain extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final GuardedRecords records;
  private final FaultListener listener;
  private final OpenRows<String, SetAside> aside;
  private final Trigger<SetAside> setAside = new Trigger<>("work set aside");
  private final Trigger<SetAside> takenUp = new Trigger<>("work taken up again");

  /** The faults of the running step's items; null outside a step. */
  private @Nullable List<Fault> faults;

  public FaultIsolation(GuardedRecords records, FaultListener listener) {
    this.records = records;
    this.listener = listener;
    aside = new OpenRows<>(records, SetAside.class);
  }

  public Trigger<SetAside> setAside() {
    return setAside;
  }

  public Trigger<SetAside> takenUp() {
    return takenUp;
  }

  public Optional<SetAside> find(String item) {
    return aside.get(item);
  }

  public boolean isSetAside(String item) {
    return aside.get(item).isPresent();
  }

  /** Whether the step failed as a whole when it last ran. */
  public boolean hasFailed(String step) {
    return isSetAside(STEP + step);
  }

  /** Keeps an item out of timed work without raising an exception, for a run that is undone. */
  public void leaveOut(String item) {
    aside.put(new SetAside(item, "what-if", "", true));
  }

  public void takeUp(SetAside work) {
    aside.put(new SetAside(work.item(), work.step(), work.cause(), false));
    takenUp.fire(work);
  }

  /**
   * Runs a step, which takes effect whole or not at all, apart from the items that it sets aside.
   */
  public void run(String step, Runnable work) {
    run(step, work, List::of);
  }

  /**
   * The same for a step that works on its items together, as a cycle does. If it fails, it is tried
   * on fewer and fewer of them, to find those to blame.
   */
  public void run(String step, Runnable work, Supplier<List<String>> items) {
    List<Fault> outer = faults;
    try {
      List<Fault> found;
      do {
        found = attempt(step, work);
        if (failedWhole(step, found)) {
          found = blame(step, work, items.get(), found.get(0));
        }
        found.forEach(fault -> record(step, fault));
      } while (!found.isEmpty() && !failedWhole(step, found));
      if (found.isEmpty()) {
        aside.get(STEP + step).ifPresent(this::takeUp);
      }
    } finally {
      faults = outer;
    }
  }

  /** Tells the listener that a part of a step starts. */
  public void starting(String step) {
    listener.starting(step);
  }

  /**
   * Works on each item that is not set aside. Outside a step, as for a command, a fault is thrown.
   *
   * @param name the same for things that must be left out together, as the two sides of a trade
   */
  public <T> void each(Collection<T> items, Function<T, String> name, Consumer<T> action) {
    each(items.iterator(), name, action);
  }

  /** The same for items that are found one by one, as the work on the earlier ones leaves them. */
  public <T> void each(Iterator<T> items, Function<T, String> name, Consumer<T> action) {
    List<Fault> found = faults;
    int earlier = found == null ? 0 : found.size();
    while (items.hasNext()) {
      T item = items.next();
      if (!aside.open().isEmpty() && isSetAside(name.apply(item))) {
        continue;
      }
      if (found == null) {
        action.accept(item);
      } else {
        // The step goes on, so that one more run of it is enough however many items are at fault.
        records
            .attempt(() -> action.accept(item))
            .filter(cause -> !(cause instanceof RunAgain))
            .ifPresent(cause -> found.add(new Fault(name.apply(item), cause)));
      }
    }
    if (found != null && found.size() > earlier) {
      throw new RunAgain();
    }
  }

  private List<Fault> attempt(String step, Runnable work) {
    List<Fault> found = new ArrayList<>();
    faults = found;
    Optional<Throwable> failure =
        records.attempt(
            () -> {
              listener.starting(step);
              work.run();
            });
    return found.isEmpty()
        ? failure.map(cause -> new Fault(STEP + step, cause)).stream().toList()
        : found;
  }

  private static boolean failedWhole(String step, List<Fault> found) {
    return !found.isEmpty() && found.get(0).item().equals(STEP + step);
  }

  private List<Fault> blame(String step, Runnable work, List<String> items, Fault whole) {
    List<String> culprits =
        Culprits.among(
            items.stream().filter(item -> !isSetAside(item)).toList(),
            without -> {
              Savepoint trial = records.savepoint();
              without.forEach(item -> aside.put(new SetAside(item, step, "on trial", true)));
              boolean succeeds = !failedWhole(step, attempt(step, work));
              trial.rollBack();
              return succeeds;
            });
    return culprits.isEmpty()
        ? List.of(whole)
        : culprits.stream().map(item -> new Fault(item, whole.cause())).toList();
  }

  private void record(String step, Fault fault) {
    if (!isSetAside(fault.item())) {
      listener.faulted(step + ", " + fault.item(), fault.cause());
      SetAside work = new SetAside(fault.item(), step, fault.cause().toString(), true);
      aside.put(work);
      setAside.fire(work);
    }
  }
}
