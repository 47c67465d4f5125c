package boveda.settlement.query;

import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which lines a statement of securities lists. Null matches anything. */
public record LineFilter(
    @Nullable Isin isin, @Nullable StatusCode status, @Nullable String reason) {
  private static final int MOST = 1000;

  /** The statuses that a pending instruction can be selected by. */
  public static final List<StatusCode> STATUSES =
      List.of(StatusCode.MATCHED, StatusCode.UNMATCHED, StatusCode.PENDING, StatusCode.FAILING);

  /** A filter for each pair of a security and a reason. An empty list stands for any. */
  public static List<LineFilter> combining(
      List<Isin> isins, @Nullable StatusCode status, List<String> reasons) {
    List<LineFilter> filters = new ArrayList<>();
    for (int i = 0; i < Math.max(1, isins.size()); i++) {
      for (int j = 0; j < Math.max(1, reasons.size()) && filters.size() <= MOST; j++) {
        filters.add(
            new LineFilter(
                isins.isEmpty() ? null : isins.get(i),
                status,
                reasons.isEmpty() ? null : reasons.get(j)));
      }
    }
    return filters;
  }

  static void requireFew(List<LineFilter> filters) {
    if (filters.size() > MOST) {
      throw new Refusal(
          Code.NARR,
          "a request may name "
              + MOST
              + " securities and reasons at most; leave them out to get every line");
    }
  }

  boolean matches(@Nullable Isin security, @Nullable StatusLine line) {
    if (isin != null && !isin.equals(security)) {
      return false;
    }
    return line == null
        || (hasStatus(line.code())
            && (reason == null || (line.reason() != null && reason.equals(line.reason().code()))));
  }

  /**
   * A statement gives a matched instruction's settlement status in place of its matching status.
   */
  private boolean hasStatus(StatusCode code) {
    return status == null
        || status == code
        || (status == StatusCode.MATCHED && code != StatusCode.UNMATCHED);
  }
}
