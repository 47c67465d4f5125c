package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.TIME;

import boveda.adapters.views.Column;
import boveda.adapters.views.Journal;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Money;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The pesos that a member has received and paid today, in equal periods. */
public final class OwnDay {
  private static final int MOST_PERIODS = 16;
  private static final List<Column> COLUMNS =
      List.of(TIME.of("at"), AMOUNT.of("received"), AMOUNT.of("paid"));
  private static final String PESOS =
      " FROM posting WHERE SUBSTR(account, 1, 5) = :viewer AND account = :viewer AND asset = 'MXN' AND id >= "
          + Journal.POSTINGS.firstFrom(":from");
  private static final String FIRST_HOUR =
      "SELECT COUNT(*), MIN(CAST(SUBSTR(at, 12, 2) AS INTEGER)) FROM (SELECT at"
          + PESOS
          + " ORDER BY id LIMIT 1) earliest";
  private static final String FLOWS =
      "SELECT SUM(CASE WHEN amount > 0 THEN amount END), -SUM(CASE WHEN amount < 0 THEN amount END)"
          + PESOS
          + " AND id < "
          + Journal.POSTINGS.firstFrom(":until");

  private OwnDay() {}

  /** From the hour of its first movement until now, the last period first. */
  public static ListPage of(PartyReader reader, LocalDateTime now) {
    LocalDate date = now.toLocalDate();
    List<Long> first = reader.figures(FIRST_HOUR, Map.of("from", date.toString()));
    List<List<String>> periods = new ArrayList<>();
    if (first.get(0) > 0) {
      LocalDateTime start = date.atTime(first.get(1).intValue(), 0);
      Duration length = periodFor(ChronoUnit.MINUTES.between(start, now));
      for (LocalDateTime from = start; !from.isAfter(now); from = from.plus(length)) {
        List<Long> flows =
            reader.figures(
                FLOWS, Map.of("from", from.toString(), "until", from.plus(length).toString()));
        periods.add(0, Cells.row(from, Money.centavos(flows.get(0)), Money.centavos(flows.get(1))));
      }
    }
    return ListPage.of(COLUMNS, periods);
  }

  private static Duration periodFor(long minutes) {
    return Duration.ofMinutes(
        IntStream.of(5, 10, 15, 30, 60)
            .filter(length -> minutes / length < MOST_PERIODS)
            .findFirst()
            .orElse(120));
  }
}
