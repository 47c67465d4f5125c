package boveda.settlement.repo.collateral;

import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A change in what a member has in the collateral trust, whoever holds it as collateral.
 *
 * @param amount in centavos; negative for a debit
 * @param yieldOf the first day of the month whose yield this is, if it is one
 */
public record TrustMovement(
    Key key, LocalDate date, String reference, long amount, @Nullable LocalDate yieldOf)
    implements Row<TrustMovement.Key> {
  /** A member's movements are read together. */
  public record Key(MemberId member, Folio folio) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int byMember = member.compareTo(other.member);
      return byMember != 0 ? byMember : folio.compareTo(other.folio);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
