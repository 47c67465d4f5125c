package boveda.settlement.statement;

import boveda.settlement.corporate.event.Block;
import boveda.settlement.corporate.event.Blocks;
import boveda.settlement.corporate.event.OpenInstructions;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.statement.HoldingsStatement.Restriction;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** States each title once, on its owner's statement, wherever the ledger keeps it. */
public final class HoldingsStatements {

  private final Ledger ledger;
  private final Statements statements;
  private final Blocks blocks;
  private final OpenInstructions instructions;

  public HoldingsStatements(
      Ledger ledger, Statements statements, Blocks blocks, OpenInstructions instructions) {

    this.ledger = ledger;
    this.statements = statements;
    this.blocks = blocks;
    this.instructions = instructions;
  }

  /** One statement for every listed account. */
  public void send() {
    Map<AccountId, OwnedTitles> owned = owned();
    statements.forEachAccount("holdings", account -> send(account, of(owned, account)));
  }

  private void send(AccountId account, OwnedTitles owned) {
    Pager<HoldingsStatement.Line> pager =
        statements.pager(account, HoldingsStatement.LINES_PER_PAGE, HoldingsStatement::new);
    for (HoldingsStatement.Line line : owned.lines()) {
      pager.add(line);
      statements.recordTransit(
          account,
          line.isin(),
          owned.titles(Restriction.BLOCKED, line.isin()),
          owned.titles(Restriction.IN_TRANSIT, line.isin()));
    }
    pager.finish();
  }

  private Map<AccountId, OwnedTitles> owned() {
    Map<AccountId, OwnedTitles> owned = new HashMap<>();
    Set<Isin> inTransit = new TreeSet<>();
    for (Balance balance : ledger.balances()) {
      LedgerAccount account = balance.key().account();
      AccountId owner = account.owner().orElse(null);
      if (owner == null || balance.key().asset().isCash()) {
        continue;
      }
      Isin isin = balance.key().asset().isin();
      if (owner.isTransit()) {
        inTransit.add(isin);
      } else {
        of(owned, owner).add(account, isin, balance.amount());
      }
    }
    for (Block block : blocks.open(any -> true)) {
      of(owned, block.key().account()).add(Restriction.BLOCKED, block.key().isin(), block.titles());
    }
    for (Isin isin : inTransit) {
      instructions
          .inTransit(isin)
          .forEach((owner, titles) -> of(owned, owner).add(Restriction.IN_TRANSIT, isin, titles));
    }
    return owned;
  }

  private static OwnedTitles of(Map<AccountId, OwnedTitles> owned, AccountId account) {
    return owned.computeIfAbsent(account, unused -> new OwnedTitles());
  }
}
