package boveda.settlement.rsp;

import boveda.settlement.model.AccountId;
import boveda.settlement.records.Row;

/** Whether cycles may borrow against an account's titles. */
public record RspEarmark(AccountId account, boolean earmarked) implements Row<AccountId> {
  @Override
  public AccountId key() {
    return account;
  }

  @Override
  public boolean isOpen() {
    return earmarked;
  }
}
