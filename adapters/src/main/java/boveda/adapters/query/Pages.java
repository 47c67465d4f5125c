package boveda.adapters.query;

import boveda.settlement.desk.Notice;
import boveda.settlement.query.Query;
import boveda.settlement.query.QueryRules;
import boveda.settlement.statement.Page;
import boveda.settlement.statement.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Collects the pages of a request's statements, and refuses it once they are too many. */
final class Pages {
  private final Query query;
  private final int most;
  private final List<Notice> notices = new ArrayList<>();
  private int statements;

  Pages(Query query, int most) {
    this.query = query;
    this.most = most;
  }

  /** Starts a statement that is numbered as its request is. */
  <L> Pager<L> start(
      String account, Period period, int linesPerPage, BiFunction<Page, List<L>, Notice> notice) {
    return start(account, period, query.number(), linesPerPage, notice);
  }

  <L> Pager<L> start(
      String account,
      Period period,
      long number,
      int linesPerPage,
      BiFunction<Page, List<L>, Notice> notice) {
    Page.Requested requested =
        new Page.Requested(query.reference(), period.from(), period.current(), ++statements);
    // FIN has five digits for a statement's number.
    Page first =
        new Page(account, period.to(), (int) ((number - 1) % 99_999 + 1), 1, false, requested);
    return new Pager<>(
        first,
        linesPerPage,
        (page, lines) -> {
          if (notices.size() == most) {
            throw QueryRules.tooLarge(most);
          }
          notices.add(notice.apply(page, lines));
        });
  }

  List<Notice> notices() {
    return List.copyOf(notices);
  }
}
