package boveda.settlement.statement;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One message's place in a statement. A page holds few enough lines to fit FIN's 10,000 characters.
 *
 * @param account a securities account, or the member's CLABE for cash
 * @param date the statement's day, or the last day of its period
 * @param statement the statement's number, which counts the operating days from 1, or else the
 *     member's requests
 * @param number from 1
 * @param requested null in a daily statement
 */
public record Page(
    String account,
    LocalDate date,
    int statement,
    int number,
    boolean last,
    @Nullable Requested requested) {
  /**
   * What only a statement that was asked for has.
   *
   * @param reference the request's, where it had one
   * @param from the first day of its period
   * @param intraday its last day had not closed
   * @param part its place among the request's statements, from 1
   */
  public record Requested(@Nullable String reference, LocalDate from, boolean intraday, int part) {}

  /** A page of a daily statement. */
  public Page(String account, LocalDate date, int statement, int number, boolean last) {
    this(account, date, statement, number, last, null);
  }

  /** The first day of the statement's period. */
  public LocalDate from() {
    return requested == null ? date : requested.from();
  }

  /** The reference of the request that it answers, if there is one. */
  public @Nullable String request() {
    return requested == null ? null : requested.reference();
  }

  /** The standards' code for how often it is sent. */
  public String frequency() {
    return requested == null ? "DAIL" : "ADHO";
  }
}
