package boveda.adapters.query;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.store.Snapshot;
import boveda.settlement.desk.Refusal;
import boveda.settlement.ledger.Posting;
import boveda.settlement.model.Code;
import boveda.settlement.query.Selection;
import boveda.settlement.statement.StatementDay;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The days of a statement, and the postings that belong to them. A day ends where its daily
 * statements did, so one that is asked for agrees with them.
 *
 * @param after the last posting before it
 * @param through its last posting
 * @param close the latest close in or before it; null if it runs to the present, or if no close
 *     that early is recorded
 * @param current it runs to the present
 */
record Period(
    LocalDate from,
    LocalDate to,
    long after,
    long through,
    @Nullable StatementDay close,
    boolean current) {

  static Period of(Snapshot books, Selection selection, LocalDate today) {
    LocalDate asked = selection.to();
    LocalDate to = asked == null || asked.isAfter(today) ? today : asked;
    LocalDate from = requireNonNullElse(selection.from(), to);
    long after = lastPostingOf(books, from.minusDays(1));
    StatementDay close = closeBy(books, to).orElse(null);
    boolean over =
        asked != null && (to.isBefore(today) || (close != null && close.date().equals(to)));
    return over
        ? new Period(from, to, after, lastPostingOf(books, to), close, false)
        : new Period(from, to, after, Long.MAX_VALUE, null, true);
  }

  /** What is booked after a close belongs to the next day's statement. */
  LocalDate dateOf(Posting posting) {
    LocalDate booked = posting.at().toLocalDate();
    return booked.isBefore(from) ? from : booked;
  }

  /** Refuses a date before the books' first day, of which the opening holdings say nothing. */
  void requireBooks(Snapshot books) {
    if (current || close != null) {
      return;
    }
    Optional<LocalDate> first =
        books
            .sql()
            .select("SELECT at FROM outbox WHERE id = 1")
            .mapTo(String.class)
            .findOne()
            .map(at -> LocalDateTime.parse(at).toLocalDate());
    if (first.filter(day -> !day.isAfter(to)).isEmpty()) {
      throw new Refusal(Code.DDAT, to + " is before the first day of the books");
    }
  }

  /** For what can be stated only of a close that was recorded. */
  Refusal notRecorded() {
    return new Refusal(
        Code.DDAT,
        "the close of "
            + to
            + " was not recorded in enough detail; ask for that day's statement again by its message number");
  }

  private static Optional<StatementDay> closeBy(Snapshot books, LocalDate date) {
    return books
        .list(StatementDay.class, "WHERE date <= ? ORDER BY date DESC LIMIT 1", date.toString())
        .stream()
        .findFirst();
  }

  private static long lastPostingOf(Snapshot books, LocalDate date) {
    return closeBy(books, date)
        .map(StatementDay::lastPosting)
        .orElseGet(
            () ->
                books
                    .sql()
                    .select(
                        "SELECT id FROM posting WHERE at < ? ORDER BY id DESC LIMIT 1",
                        date.plusDays(1).toString())
                    .mapTo(Long.class)
                    .findOne()
                    .orElse(0L));
  }
}
