package boveda.adapters.portal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.ViewQuery;
import boveda.settlement.model.Words;
import java.net.URLEncoder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Formats values and addresses for pages. Numbers are written the same way in Mexican Spanish and
 * in English.
 */
public final class Display {
  /** A page shows so many characters of a message, and its download has them all. */
  public static final int LONGEST_TEXT = 200_000;

  private static final int SHORT_CELL = 13;
  private static final int LONG_CELL = 40;
  private static final Pattern NUMBER = Pattern.compile("(-?[0-9]+)(\\.[0-9]+)?");
  private static final Pattern THOUSANDS = Pattern.compile("(?<=[0-9])(?=(?:[0-9]{3})+$)");
  private static final Set<String> GOOD =
      Set.of(
          "settled",
          "accepted",
          "approved",
          "active",
          "resolved",
          "replaced",
          "day-open",
          "paid",
          "met",
          "booked",
          "would-settle",
          "sent",
          "valid",
          "health-up",
          "cancellation-done",
          "modification-done");
  private static final Set<String> BAD =
      Set.of(
          "rejected",
          "unreadable",
          "parked",
          "failing",
          "failed",
          "partly-failed",
          "locked",
          "expired",
          "health-down",
          "unresolved",
          "missed",
          "stopped",
          "defaulted",
          "cancellation-denied",
          "modification-denied");
  private static final Set<String> WAITING =
      Set.of(
          "pending",
          "on-hold",
          "released-in-part",
          "unmatched",
          "waiting",
          "awaiting-approval",
          "called",
          "would-wait",
          "expiring",
          "health-hold",
          "cancellation-pending");
  private static final Set<String> UNDER_WAY =
      Set.of(
          "matched",
          "partially-settled",
          "open",
          "announced",
          "would-settle-in-part",
          "funded",
          "day-link-open");

  private Display() {}

  public static String figure(String plain) {
    Matcher number = NUMBER.matcher(plain);
    return number.matches()
        ? THOUSANDS.matcher(number.group(1)).replaceAll(",")
            + requireNonNullElse(number.group(2), "")
        : plain;
  }

  public static String time(Object moment) {
    return moment.toString().replace('T', ' ');
  }

  /** The CSS class of a status. */
  public static String statusStyle(String word) {
    if (GOOD.contains(word)) {
      return "good";
    }
    if (BAD.contains(word)) {
      return "bad";
    }
    if (WAITING.contains(word) || word.startsWith("pending-")) {
      return "waiting";
    }
    return UNDER_WAY.contains(word) ? "under-way" : "plain";
  }

  /** A table's columns. One that is empty in every row is left out, unless it is of figures. */
  public static List<Column> columns(ListPage page) {
    return page.shown().stream()
        .filter(column -> column.style().host().isEmpty())
        .filter(
            column ->
                column.isFigure()
                    || page.items().stream()
                        .anyMatch(
                            item ->
                                !item.get(column.name()).isEmpty()
                                    || !joined(page, column, item).isEmpty()))
        .toList();
  }

  /** The other columns that have a value to show in this column's cell, badges first. */
  public static List<Column> joined(ListPage page, Column host, ListPage.Item item) {
    return page.columns().stream()
        .filter(column -> column.style().host().equals(host.name()))
        .filter(column -> !item.get(column.name()).isEmpty())
        .sorted(Comparator.comparing(column -> column.kind() != Column.Kind.STATUS))
        .toList();
  }

  /** The CSS classes of a cell: its kind, and how much of a phone's width it takes. */
  public static String cellStyle(Column column, ListPage.Item item) {
    String kind = column.isFigure() ? "figure" : Words.of(column.kind());
    if (column.name().equals("security")) {
      kind += " ticker";
    }
    int length = item.get(column.name()).length();
    if (length == 0) {
      return kind + " blank";
    }
    boolean isLong =
        switch (column.kind()) {
          case REASON, MESSAGE_TYPE -> true;
          case NUMBER, AMOUNT -> figure(item.get(column.name())).length() > SHORT_CELL;
          case CODE -> length > SHORT_CELL;
          default -> false;
        };
    return kind + (length > LONG_CELL ? " whole" : isLong ? " long" : "");
  }

  /** Whether a form of a list's rows applies to this one. */
  public static boolean offers(Form form, ListPage.Item item) {
    return !form.name().equals("unlock-user") || item.get("status").equals("locked");
  }

  /** The values of a row that fill in the form. The form always gets a reference of its own. */
  public static Map<String, String> prefill(Form form, ListPage.Item item) {
    return prefill(form, item.nonEmpty());
  }

  /** Those of the known values that the form has fields for. */
  public static Map<String, String> prefill(Form form, Map<String, String> known) {
    Map<String, String> values = new TreeMap<>(known);
    values.values().removeIf(String::isEmpty);
    values.keySet().removeIf(name -> name.equals(FormField.REFERENCE) || !form.has(name));
    return values;
  }

  /** A path with a query, leaving out empty values. */
  public static String address(String path, Map<String, String> query) {
    StringJoiner address = new StringJoiner("&", path + "?", "").setEmptyValue(path);
    query.forEach(
        (key, value) -> {
          if (!value.isEmpty()) {
            address.add(URLEncoder.encode(key, UTF_8) + "=" + URLEncoder.encode(value, UTF_8));
          }
        });
    return address.toString();
  }

  /** The address of the page with this token, or of the first page if the token is empty. */
  public static String page(String path, Map<String, String> query, String after) {
    Map<String, String> moved = new LinkedHashMap<>(query);
    moved.put(ViewQuery.AFTER, after);
    return address(path, moved);
  }
}
