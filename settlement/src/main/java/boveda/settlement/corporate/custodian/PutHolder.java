package boveda.settlement.corporate.custodian;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;

/**
 * The operator corrects an account's titles at the record date, as when a settlement abroad was
 * confirmed after the close.
 */
public record PutHolder(String reference, String by, String event, AccountId account, long titles)
    implements Command {}
