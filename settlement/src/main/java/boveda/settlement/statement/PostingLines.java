package boveda.settlement.statement;

import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Posting;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements' lines for postings. A line with no date is of its page's. */
public final class PostingLines {
  private PostingLines() {}

  /** The cash that an entry's titles moved against; null if they moved free. */
  public static @Nullable Money against(List<Posting> entry) {
    return entry.stream()
        .filter(posting -> posting.balanceKey().asset().isCash())
        .findFirst()
        .map(posting -> posting.balanceKey().asset().money(posting.amount()).abs())
        .orElse(null);
  }

  public static boolean movesTitles(Posting posting) {
    return posting.balanceKey().account().isSecuritiesAccount() && posting.cause() != Cause.OPENING;
  }

  public static TransactionsStatement.Line ofTitles(
      Posting posting, @Nullable Money against, @Nullable LocalDate date) {
    return new TransactionsStatement.Line(
        posting.reference(),
        posting.folio(),
        posting.balanceKey().asset().isin(),
        posting.amount() > 0 ? Movement.RECEIVE : Movement.DELIVER,
        Math.abs(posting.amount()),
        against,
        date);
  }

  public static CashStatement.Line ofCash(Posting posting, @Nullable LocalDate date) {
    return new CashStatement.Line(
        posting.reference(),
        posting.folio(),
        posting.balanceKey().asset().money(posting.amount()),
        posting.cause() == Cause.SETTLEMENT || posting.cause() == Cause.RSP,
        date);
  }
}
