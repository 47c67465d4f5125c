package boveda.adapters.audit;

import boveda.adapters.store.Snapshot;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.ChangeSeal;
import boveda.settlement.inbox.Input;
import boveda.settlement.inbox.InputSeal;
import boveda.settlement.records.Counter;
import boveda.settlement.records.Row;
import boveda.settlement.records.Seals;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** One of the two hash chains of the audit trail: the changes, or the inputs. */
public final class Trail<R extends Row<Long>> {
  public static final List<Trail<?>> ALL =
      List.of(
          new Trail<>(
              "change", Change.class, (change, previous) -> ChangeSeal.of(change, previous).hash()),
          new Trail<>(
              "input", Input.class, (input, previous) -> InputSeal.of(input, previous).hash()));

  private static final int PAGE = 200;

  /** The name of the table, and of the counter that numbers it. */
  private final String name;

  private final Class<R> type;
  private final BiFunction<R, String, String> sealing;

  private Trail(String name, Class<R> type, BiFunction<R, String, String> sealing) {
    this.name = name;
    this.type = type;
    this.sealing = sealing;
  }

  public String name() {
    return name;
  }

  /** The newest seal, which vouches for every entry before it. */
  public Optional<String> head(Snapshot snapshot) {
    return snapshot
        .sql()
        .select("SELECT hash FROM " + name + "_seal ORDER BY id DESC LIMIT 1")
        .mapTo(String.class)
        .findOne();
  }

  public boolean holds(Snapshot snapshot, String seal) {
    return snapshot
        .sql()
        .select("SELECT 1 FROM " + name + "_seal WHERE hash = ?", seal)
        .mapTo(Integer.class)
        .findFirst()
        .isPresent();
  }

  Audit.Finding check(Snapshot snapshot) {
    return new Audit.Finding(
        "the " + name + "s are as they were sealed", firstFault(snapshot).stream().toList());
  }

  private Optional<String> firstFault(Snapshot snapshot) {
    long last = counter(snapshot, "unsealed/" + name);
    String previous = Seals.START;
    for (List<R> page = page(snapshot, last); !page.isEmpty(); page = page(snapshot, last)) {
      Map<Long, String> seals = seals(snapshot, last);
      for (R row : page) {
        if (row.key() != ++last) {
          return Optional.of(name + " " + last + " is missing");
        }
        previous = sealing.apply(row, previous);
        if (!previous.equals(seals.get(last))) {
          return Optional.of(
              name + " " + last + (seals.containsKey(last) ? " was altered" : " has no seal"));
        }
      }
    }
    return counter(snapshot, name) > last || !seals(snapshot, last).isEmpty()
        ? Optional.of(name + " " + (last + 1) + " and any after it were cut off")
        : Optional.empty();
  }

  private List<R> page(Snapshot snapshot, long after) {
    return snapshot.list(type, "WHERE id > ? ORDER BY id LIMIT ?", after, PAGE);
  }

  private Map<Long, String> seals(Snapshot snapshot, long after) {
    return snapshot
        .sql()
        .select(
            "SELECT id, hash FROM " + name + "_seal WHERE id > ? ORDER BY id LIMIT ?", after, PAGE)
        .map((cursor, context) -> Map.entry(cursor.getLong(1), cursor.getString(2)))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static long counter(Snapshot snapshot, String series) {
    return snapshot.list(Counter.class, "WHERE name = ?", series).stream()
        .mapToLong(Counter::last)
        .sum();
  }
}
