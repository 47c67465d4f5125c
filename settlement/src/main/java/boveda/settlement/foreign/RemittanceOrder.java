package boveda.settlement.foreign;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import java.time.LocalDate;

/**
 * Has the custodian pay cash out of the omnibus account: an MT202 whose reference is the folio.
 *
 * @param account the omnibus account
 */
public record RemittanceOrder(
    Folio folio, LocalDate valueDate, Money amount, String account, Beneficiary beneficiary)
    implements Notice {}
