package boveda.settlement.corporate.issuer;

import boveda.settlement.corporate.event.Percent;
import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operator says where a member is resident for tax, and which treaty rates it has documented.
 *
 * @param country two letters; {@code MX} ends withholding
 * @param validUntil the last day that its documents cover
 */
public record PutTaxStatus(
    String reference,
    String by,
    MemberId member,
    String country,
    @Nullable BigDecimal interestPercent,
    @Nullable BigDecimal dividendPercent,
    @Nullable LocalDate validUntil)
    implements Command {
  public PutTaxStatus {
    if (!country.matches("[A-Z]{2}")) {
      throw new IllegalArgumentException("a country is two capital letters");
    }
    Stream.of(interestPercent, dividendPercent).filter(Objects::nonNull).forEach(Percent::checked);
  }
}
