package boveda.settlement.rsp;

import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An intraday repo.
 *
 * @param held the titles that Banco de México still holds
 * @param owed the centavos that are still to be repaid
 * @param overdue whether it was unpaid at a close
 */
public record Rsp(Folio folio, Opening opening, long held, long owed, boolean overdue)
    implements Row<Folio> {
  /**
   * The terms that it opened on.
   *
   * @param sponsor whose limit it counts against until it is repaid
   * @param automatic whether a cycle opened it
   * @param price null, like the haircut, where its titles came in exchange for another repo's
   */
  public record Opening(
      String reference,
      AccountId account,
      @Nullable MemberId sponsor,
      boolean automatic,
      LocalDateTime at,
      Isin isin,
      long titles,
      long borrowed,
      @Nullable BigDecimal price,
      @Nullable BigDecimal haircut) {}

  static Rsp opened(Folio folio, Opening opening) {
    return new Rsp(folio, opening, opening.titles(), opening.borrowed(), false);
  }

  MemberId member() {
    return account().member();
  }

  AccountId account() {
    return opening.account();
  }

  Isin isin() {
    return opening.isin();
  }

  Rsp with(long titles, long centavos) {
    return new Rsp(folio, opening, titles, centavos, overdue);
  }

  Rsp markedOverdue() {
    return new Rsp(folio, opening, held, owed, true);
  }

  /**
   * A repo for a part of this one's debt, against titles that were given in exchange for its own.
   */
  Rsp successor(Folio next, Isin newIsin, long titles, long centavos) {
    return new Rsp(
        next,
        new Opening(
            opening.reference(),
            account(),
            opening.sponsor(),
            opening.automatic(),
            opening.at(),
            newIsin,
            titles,
            centavos,
            null,
            null),
        titles,
        centavos,
        overdue);
  }

  Side in(LedgerAccount account) {
    return new Side(account, folio, opening.reference());
  }

  String workItem() {
    return "rsp " + folio;
  }

  @Override
  public Folio key() {
    return folio;
  }

  @Override
  public boolean isOpen() {
    return owed > 0;
  }
}
