package boveda.settlement.market;

import boveda.settlement.desk.Command;

/** The operator opens an account or changes its kind. */
public record PutAccount(String reference, String by, Account account) implements Command {}
