package boveda.settlement.corporate.election;

import boveda.settlement.model.AccountId;

/** So many of an account's titles, for one option. */
public record Choice(AccountId account, int option, String optionType, long titles) {}
