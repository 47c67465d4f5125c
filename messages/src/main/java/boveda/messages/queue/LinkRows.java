package boveda.messages.queue;

import boveda.messages.csv.Columns;
import boveda.messages.csv.CsvRow;
import boveda.settlement.cycle.Dependency;
import boveda.settlement.instruction.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the links among a queue's trades. */
final class LinkRows {
  static final Columns LINKS = Columns.of("trade", "link", "target");

  private final Map<String, Integer> places = new HashMap<>();

  LinkRows(List<QueueFiles.NamedTrade> queue) {
    queue.forEach(trade -> places.put(trade.name(), places.size()));
  }

  @Nullable List<Dependency> link(CsvRow row) {
    Integer trade = row.value("trade", this::place);
    Link.Position position = row.code("link", LinkRows::position);
    Integer target = row.value("target", this::place);
    if (trade == null || position == null || target == null) {
      return null;
    }
    if (trade.equals(target)) {
      row.report("target", "a trade cannot be linked to itself");
    }
    return switch (position) {
      case WITH -> List.of(new Dependency(trade, target), new Dependency(target, trade));
      case AFTER -> List.of(new Dependency(trade, target));
      case BEFORE -> List.of(new Dependency(target, trade));
    };
  }

  private Integer place(String name) {
    Integer place = places.get(name);
    if (place == null) {
      throw new IllegalArgumentException("trades.csv has no such trade");
    }
    return place;
  }

  private static Link.Position position(String code) {
    Link.Position position = Link.Position.ofCode(code);
    if (position == null) {
      throw new IllegalArgumentException("expected WITH, AFTE or BEFO");
    }
    return position;
  }
}
