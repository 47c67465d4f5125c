package boveda.adapters.portal.read;

import boveda.adapters.views.BadQuery;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Fails;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The fails of the twelve months to the operating day, or of one month, added up in several ways.
 *
 * @param charts the bars of each chart, by the column that it groups by
 */
public record FailCharts(Map<String, List<Bar>> charts) {
  private static final int MONTHS = 12;
  private static final int MOST_MEMBERS = 15;
  private static final String SINCE = "since";
  private static final View TOTALS =
      Fails.BY_MONTH
          .select("fail-totals", "month, member, venue, cause, currency, fails, value, daysLate")
          .filteredBy(Filter.equal("month"), Filter.atLeast(SINCE, "month"));

  /**
   * One month, cause or member.
   *
   * @param values by currency, since they do not add up
   */
  public record Bar(
      String label, long atHome, long abroad, long daysLate, SortedMap<String, BigDecimal> values) {
    public long fails() {
      return atHome + abroad;
    }

    /** Empty if it has no fails. */
    public String meanAge() {
      return fails() == 0 ? "" : Fails.meanAge(daysLate, fails()).toPlainString();
    }

    static Bar of(String label, List<ListPage.Item> rows) {
      SortedMap<String, BigDecimal> values = new TreeMap<>();
      long atHome = 0;
      long abroad = 0;
      long days = 0;
      for (ListPage.Item row : rows) {
        long fails = Long.parseLong(row.get("fails"));
        atHome += row.get("venue").equals("home") ? fails : 0;
        abroad += row.get("venue").equals("home") ? 0 : fails;
        days += Long.parseLong(row.get("daysLate"));
        if (!row.get("currency").isEmpty()) {
          values.merge(row.get("currency"), new BigDecimal(row.get("value")), BigDecimal::add);
        }
      }
      return new Bar(label, atHome, abroad, days, values);
    }
  }

  /**
   * @param month as in 2026-03; empty for the last twelve
   */
  public static FailCharts of(PartyReader reader, String month) {
    if (!month.matches("([0-9]{4}-(0[1-9]|1[0-2]))?")) {
      throw new BadQuery("month: expected a month such as 2026-03");
    }
    YearMonth last = YearMonth.from(reader.day().orElseThrow().date());
    Map<String, String> filter =
        month.isEmpty()
            ? Map.of(SINCE, last.minusMonths(MONTHS - 1L).toString())
            : Map.of("month", month);
    List<ListPage.Item> rows = reader.page(TOTALS, filter, Integer.MAX_VALUE - 1).items();
    Map<String, List<Bar>> charts = new LinkedHashMap<>();
    if (!rows.isEmpty()) {
      charts.put("month", byMonth(rows, month.isEmpty() ? last : YearMonth.parse(month)));
      charts.put("cause", mostFirst(rows, "cause").toList());
      if (!reader.party().isMember()) {
        charts.put("member", mostFirst(rows, "member").limit(MOST_MEMBERS).toList());
      }
    }
    return new FailCharts(charts);
  }

  /** A month without fails keeps its place, once there has been one. */
  private static List<Bar> byMonth(List<ListPage.Item> rows, YearMonth last) {
    SortedMap<String, List<ListPage.Item>> months = grouped(rows, "month");
    return Stream.iterate(
            YearMonth.parse(months.firstKey()), one -> !one.isAfter(last), one -> one.plusMonths(1))
        .map(one -> Bar.of(one.toString(), months.getOrDefault(one.toString(), List.of())))
        .toList();
  }

  private static Stream<Bar> mostFirst(List<ListPage.Item> rows, String column) {
    return grouped(rows, column).entrySet().stream()
        .map(group -> Bar.of(group.getKey(), group.getValue()))
        .sorted(Comparator.comparingLong(Bar::fails).reversed());
  }

  private static SortedMap<String, List<ListPage.Item>> grouped(
      List<ListPage.Item> rows, String column) {
    return rows.stream()
        .collect(Collectors.groupingBy(row -> row.get(column), TreeMap::new, Collectors.toList()));
  }
}
