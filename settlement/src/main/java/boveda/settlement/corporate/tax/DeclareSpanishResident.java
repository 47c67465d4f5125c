package boveda.settlement.corporate.tax;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;

/**
 * A member declares a Spanish resident that owns some of an account's Treasury bills. No titles
 * withdraws it.
 */
public record DeclareSpanishResident(
    String reference,
    String event,
    AccountId account,
    String name,
    String address,
    String nif,
    long titles)
    implements Command {}
