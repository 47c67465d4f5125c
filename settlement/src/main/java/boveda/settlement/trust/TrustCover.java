package boveda.settlement.trust;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import java.time.LocalDate;

/**
 * The peaks trust covered what would have been the member's overdraft.
 *
 * @param owed all that the member now owes the trust
 */
public record TrustCover(Folio folio, Money amount, Money owed, LocalDate dueOn)
    implements Notice {}
