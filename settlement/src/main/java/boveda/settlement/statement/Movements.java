package boveda.settlement.statement;

import boveda.settlement.desk.Context;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Posting;
import boveda.settlement.market.Market;
import boveda.settlement.market.Member;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.records.OpenRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns the postings since the last close into statements, in one pass that holds a page for each
 * account.
 */
final class Movements {
  private static final String LAST_STATED = "stated-posting";
  private static final int POSTINGS_AT_A_TIME = 5000;

  private final Context context;
  private final Market market;
  private final Statements statements;
  private final OpenRows<BalanceKey, StatedBalance> stated;
  private final Map<AccountId, Pager<TransactionsStatement.Line>> titles = new TreeMap<>();
  private final Map<BalanceKey, Pager<CashStatement.Line>> cash = new TreeMap<>();

  Movements(Context context, Market market, Statements statements) {
    this.context = context;
    this.market = market;
    this.statements = statements;
    stated = context.openRows(StatedBalance.class);
  }

  void send() {
    market.accounts().forEach(account -> titlesOf(account.id()));
    market.members().forEach(member -> cashOf(BalanceKey.pesosOf(member.id())));
    stated.open().forEach(balance -> cashOf(balance.key()));
    List<Posting> entry = new ArrayList<>();
    long last = context.counters().last(LAST_STATED);
    List<Posting> postings;
    do {
      postings = context.records().after(Posting.class, last, POSTINGS_AT_A_TIME);
      for (Posting posting : postings) {
        if (!entry.isEmpty() && entry.get(0).entry() != posting.entry()) {
          addEntry(entry);
          entry.clear();
        }
        entry.add(posting);
        last = posting.id();
      }
    } while (!postings.isEmpty());
    addEntry(entry);
    context.counters().set(LAST_STATED, last);
    titles.values().forEach(Pager::finish);
    cash.values().forEach(Pager::finish);
  }

  private void addEntry(List<Posting> entry) {
    Money against = PostingLines.against(entry);
    for (Posting posting : entry) {
      BalanceKey balanceKey = posting.balanceKey();
      if (balanceKey.account().isMembersCash()) {
        cashOf(balanceKey).add(PostingLines.ofCash(posting, null));
      } else if (PostingLines.movesTitles(posting)) {
        titlesOf(AccountId.of(balanceKey.account().code()))
            .add(PostingLines.ofTitles(posting, against, null));
      }
    }
  }

  private Pager<TransactionsStatement.Line> titlesOf(AccountId account) {
    return titles.computeIfAbsent(
        account,
        unused ->
            statements.pager(
                account, TransactionsStatement.LINES_PER_PAGE, TransactionsStatement::new));
  }

  private Pager<CashStatement.Line> cashOf(BalanceKey balanceKey) {
    return cash.computeIfAbsent(
        balanceKey,
        unused -> {
          Member member = market.member(MemberId.of(balanceKey.account().code())).orElseThrow();
          return statements.pager(
              member.id(),
              member.clabe().value(),
              CashStatement.LINES_PER_PAGE,
              (page, lines) -> cashPage(balanceKey, page, lines));
        });
  }

  private CashStatement cashPage(BalanceKey balanceKey, Page page, List<CashStatement.Line> lines) {
    Money opening =
        balanceKey.asset().money(stated.get(balanceKey).map(StatedBalance::amount).orElse(0L));
    Money closing = lines.stream().map(CashStatement.Line::amount).reduce(opening, Money::plus);
    stated.put(new StatedBalance(balanceKey, closing.minor()));
    return new CashStatement(page, opening, lines, closing);
  }
}
