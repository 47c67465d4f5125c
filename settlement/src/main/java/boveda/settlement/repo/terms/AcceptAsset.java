package boveda.settlement.repo.terms;

import boveda.settlement.desk.Command;
import boveda.settlement.market.Haircut;
import boveda.settlement.model.AccountId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tipo de valor eligible as collateral for one of the sender's accounts.
 *
 * @param tv {@code FX} for cash
 * @param maxDays the most days left to a security's maturity; any if left out
 * @param ratings those accepted; any if left out
 */
public record AcceptAsset(
    String reference,
    AccountId account,
    String tv,
    @Nullable Long maxDays,
    @Nullable List<String> ratings)
    implements Command {
  public AcceptAsset {
    tv = Haircut.typeNamed(tv);
    if (maxDays != null && maxDays < 0) {
      throw new IllegalArgumentException("maxDays is zero or more");
    }
    if (ratings != null && (ratings.isEmpty() || ratings.size() > 50)) {
      throw new IllegalArgumentException("name 1 to 50 ratings, or leave them out to accept any");
    }
    ratings = ratings == null ? null : ratings.stream().map(SecurityProfile::ratingNamed).toList();
  }
}
