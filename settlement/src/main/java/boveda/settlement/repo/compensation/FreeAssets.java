package boveda.settlement.repo.compensation;

import boveda.settlement.cash.CashAccounts;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.foreign.Earmarks;
import boveda.settlement.issue.Issues;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.repo.AccountPair;
import boveda.settlement.suspension.MemberSuspensions;

/** Moves an account's free titles, or its member's free cash, and advises each movement of cash. */
public final class FreeAssets {
  private final Ledger ledger;
  private final CashAccounts accounts;
  private final Earmarks earmarks;
  private final Suspensions suspensions;
  private final Issues issues;
  private final MemberSuspensions members;

  public FreeAssets(
      Ledger ledger,
      CashAccounts accounts,
      Earmarks earmarks,
      Suspensions suspensions,
      Issues issues,
      MemberSuspensions members) {
    this.ledger = ledger;
    this.accounts = accounts;
    this.earmarks = earmarks;
    this.suspensions = suspensions;
    this.issues = issues;
    this.members = members;
  }

  /** What a movement is booked under. */
  public record Booking(Cause cause, Folio folio, String reference, String narrative) {
    public Side in(LedgerAccount account) {
      return new Side(account, folio, reference);
    }
  }

  /** None while a netted booking has the balance below zero. */
  public long of(AccountId account, Asset asset) {
    return asset.isCash()
        ? Math.max(0, earmarks.free(account.member(), asset.money(0).currency()).minor())
        : ledger.balance(BalanceKey.of(account, asset.isin()));
  }

  /** Whether the security is suspended, or one side's pesos are stopped by a suspension of SPEI. */
  public boolean isSuspended(AccountPair pair, Asset asset) {
    if (!asset.isCash()) {
      return issues.isSuspended(asset.isin());
    }
    return asset.equals(Asset.PESOS)
        && pair.accounts().stream().map(AccountId::member).anyMatch(suspensions::isSuspended);
  }

  /**
   * Whether the account's member is suspended. Unlike {@link #isSuspended}, that is no excuse for
   * what it fails to pay.
   */
  public boolean isFrozen(AccountId account) {
    return members.isSuspended(account.member());
  }

  public void take(AccountId from, LedgerAccount to, Asset asset, long quantity, Booking booking) {
    if (quantity == 0) {
      return;
    }
    if (asset.isCash()) {
      accounts.debit(booking.cause(), to, move(from, asset, quantity, booking));
    } else {
      ledger.book(
          booking.cause(),
          new Transfer(booking.in(LedgerAccount.of(from)), booking.in(to), asset, quantity));
    }
  }

  public void give(LedgerAccount from, AccountId to, Asset asset, long quantity, Booking booking) {
    if (quantity == 0) {
      return;
    }
    if (asset.isCash()) {
      accounts.credit(booking.cause(), from, move(to, asset, quantity, booking));
    } else {
      ledger.book(
          booking.cause(),
          new Transfer(booking.in(from), booking.in(LedgerAccount.of(to)), asset, quantity));
    }
  }

  public void transfer(AccountId from, AccountId to, Asset asset, long quantity, Booking booking) {
    take(
        from,
        asset.isCash() ? LedgerAccount.cashOf(to.member()) : LedgerAccount.of(to),
        asset,
        quantity,
        booking);
    if (asset.isCash()) {
      accounts.adviseCredit(move(to, asset, quantity, booking));
    }
  }

  private static CashAccounts.Move move(
      AccountId account, Asset asset, long minor, Booking booking) {
    return CashAccounts.Move.unprompted(
        account.member(),
        booking.folio(),
        booking.reference(),
        asset.money(minor),
        booking.narrative());
  }
}
