package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TIME;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.views.Column;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.CrossBorder;
import boveda.adapters.views.subjects.Operations;
import boveda.settlement.day.DayState;
import boveda.settlement.model.Words;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data of the Today page.
 *
 * @param counts of a member's instructions that are open or due today, or of what waits for the
 *     operator
 * @param queue a member's queued pesos; null for the operator
 * @param cycles the value that today's latest cycles settled and left in the whole market, the last
 *     first
 * @param lists the first rows of the lists that call for action
 */
public record DaySummary(
    Facts day, Facts counts, @Nullable Facts queue, ListPage cycles, Map<String, ListPage> lists) {
  private static final int CYCLES = 30;
  private static final int ROWS = 8;
  private static final View CYCLE_TOTALS =
      Operations.CYCLES
          .select("cycle-totals", "at, settled, pending")
          .latestFirst()
          .filteredBy(Filter.from("at"));
  private static final List<Column> DAY =
      List.of(TIME.of("date"), STATUS.of("phase"), TIME.of("cutOff"), TIME.of("close"));
  private static final String APPROVALS =
      "(SELECT COUNT(*) FROM approval WHERE open = 1 AND party = :viewer)";

  private static final String SETTLED =
      "(SELECT COUNT(*) FROM instruction WHERE member = :viewer AND open = 0 AND settlement_date = :date AND status = 'settled')";

  private static final List<Column> MEMBER_COUNTS =
      List.of(
          NUMBER.of("settledToday", SETTLED).linkedTo("/instructions?status=settled"),
          countOfStatus("pendingSettlement", "pending-settlement"),
          countOfStatus("partlySettled", "partially-settled"),
          countOfStatus("pendingMatch", "pending-match"),
          countOfStatus("pendingFunding", "pending-funding"),
          countOfStatus("laterDates", "matched"),
          NUMBER.of("approvals", APPROVALS).linkedTo("/approvals"));

  private static final List<Column> OPERATOR_COUNTS =
      List.of(
          NUMBER
              .of("exceptions", "(SELECT COUNT(*) FROM exception WHERE open = 1)")
              .linkedTo("/exceptions"),
          NUMBER.of("parked", Operations.PARKED_INPUTS.count()).linkedTo("/parked"),
          NUMBER
              .of(
                  "breaks",
                  CrossBorder.BREAKS.where("date = (SELECT MAX(date) FROM comparison)").count())
              .linkedTo("/breaks"),
          NUMBER.of("waitingInputs", "(SELECT COUNT(*) FROM waiting_input)").linkedTo("/queues"),
          NUMBER.of("unsent", "(SELECT COUNT(*) FROM unsent)").linkedTo("/queues"),
          NUMBER.of("approvals", APPROVALS).linkedTo("/approvals"));

  public static DaySummary of(PartyReader reader, Settings settings) {
    Facts day = dayOf(reader, settings);
    String date = day.get("date");
    ListPage cycles = cyclesOf(reader, date);
    if (!reader.party().isMember()) {
      return new DaySummary(
          day,
          operatorCounts(reader),
          null,
          cycles,
          lists(reader, OperationLists.QUEUES.view(), OperationLists.EXCEPTIONS.view()));
    }
    String open = " FROM instruction WHERE member = :viewer AND open = 1";
    return new DaySummary(
        day,
        counts(reader, MEMBER_COUNTS, open, date),
        Shortfalls.ofQueue(reader),
        cycles,
        lists(reader, TradeLists.STUCK, TradeLists.ALLEGED.view()));
  }

  /** The columns of each component that has the same ones for everyone, or may have any of them. */
  public static Map<String, List<Column>> columns() {
    List<Column> counts = Stream.concat(MEMBER_COUNTS.stream(), OPERATOR_COUNTS.stream()).toList();
    return Map.of(
        "day", DAY, "counts", counts, "queue", Shortfalls.QUEUE, "cycles", CYCLE_TOTALS.columns());
  }

  /** The operating day's date, phase and hours. */
  public static Facts dayOf(PartyReader reader, Settings settings) {
    DayState state = reader.day().orElseThrow();
    return Facts.of(
        DAY,
        state.date(),
        "day-" + Words.of(state.phase()),
        requireNonNullElse(state.cutOff(), settings.get(Rules.CUT_OFF)),
        requireNonNullElse(state.closes(), settings.get(Rules.CLOSES)));
  }

  /** What waits for the operator. */
  public static Facts operatorCounts(PartyReader reader) {
    return counts(reader, OPERATOR_COUNTS, "", "");
  }

  static ListPage cyclesOf(PartyReader reader, String date) {
    return reader.page(CYCLE_TOTALS, Map.of("from", date), CYCLES);
  }

  private static Column countOfStatus(String name, String status) {
    return NUMBER
        .of(name, "COUNT(*) FILTER (WHERE status = '" + status + "')")
        .linkedTo("/instructions?status=" + status);
  }

  private static Facts counts(PartyReader reader, List<Column> columns, String from, String date) {
    String sql =
        "SELECT "
            + columns.stream().map(Column::expression).collect(Collectors.joining(", "))
            + from;
    return Facts.of(columns, reader.figures(sql, Map.of("date", date)).toArray());
  }

  private static Map<String, ListPage> lists(PartyReader reader, View... views) {
    Map<String, ListPage> lists = new LinkedHashMap<>();
    for (View view : views) {
      lists.put(view.name(), reader.page(view, Map.of(), ROWS));
    }
    return lists;
  }
}
