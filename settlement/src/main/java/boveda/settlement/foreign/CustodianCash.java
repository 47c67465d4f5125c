package boveda.settlement.foreign;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;
import java.util.List;

/**
 * The custodian's MT910 or MT900: the omnibus account was credited or debited.
 *
 * @param quoted where a control folio may stand: field 21, then each run of ten digits in field 72
 */
public record CustodianCash(
    String reference, boolean credit, List<String> quoted, String account, Money amount)
    implements Command {}
