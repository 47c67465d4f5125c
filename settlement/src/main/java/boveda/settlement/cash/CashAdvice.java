package boveda.settlement.cash;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import java.time.LocalDate;

/**
 * A member's cash was credited (MT910) or debited (MT900); in ISO 20022, a camt.054.
 *
 * @param account the member's CLABE at the depository
 * @param amount positive for a credit and negative for a debit
 * @param related the member's reference, or the transfer's tracking key of up to 30 characters
 * @param orderingParty who sent the cash: a name, or a bank's SPEI key
 */
public record CashAdvice(
    String account,
    Folio folio,
    LocalDate valueDate,
    Money amount,
    String related,
    String orderingParty,
    String narrative)
    implements Notice {}
