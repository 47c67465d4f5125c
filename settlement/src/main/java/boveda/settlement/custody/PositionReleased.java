package boveda.settlement.custody;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;

/**
 * Titles that were held after a receipt are now in the member's account.
 *
 * @param instruction the member's reference
 */
public record PositionReleased(
    String instruction, Folio folio, AccountId account, Isin isin, long titles) implements Notice {}
