package boveda.adapters.query;

import boveda.adapters.store.Snapshot;
import boveda.settlement.desk.Notice;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Posting;
import boveda.settlement.market.Member;
import boveda.settlement.model.Money;
import boveda.settlement.query.CashReport;
import boveda.settlement.query.CashReport.Turnover;
import boveda.settlement.query.Query;
import boveda.settlement.query.Selection;
import boveda.settlement.query.StatementType;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.Page;
import boveda.settlement.statement.Pager;
import boveda.settlement.statement.PostingLines;
import boveda.settlement.statement.StatementDay;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A member's cash over a period, as one statement or report for each currency. */
final class CashAnswers {
  private final Snapshot books;
  private final Query query;
  private final Pages pages;
  private final Member member;
  private final Selection selection;
  private final Period period;

  CashAnswers(
      Snapshot books, Query query, Pages pages, Member member, Selection selection, Period period) {
    this.books = books;
    this.query = query;
    this.pages = pages;
    this.member = member;
    this.selection = selection;
    this.period = period;
  }

  void read() {
    Map<BalanceKey, Long> opening = PastBalances.of(books, member.id().value(), period.after());
    for (BalanceKey key : balances(opening.keySet())) {
      new OfCurrency(key.asset().money(opening.getOrDefault(key, 0L))).read();
    }
  }

  /** The currency that is asked for, or else those that a daily statement would have. */
  private Set<BalanceKey> balances(Set<BalanceKey> opening) {
    if (selection.currency() != null) {
      return Set.of(BalanceKey.of(member.id(), selection.currency()));
    }
    Set<BalanceKey> keys = new TreeSet<>(opening);
    keys.add(BalanceKey.pesosOf(member.id()));
    books
        .sql()
        .select(
            "SELECT DISTINCT asset FROM posting WHERE id > ? AND id <= ? AND account = ?",
            period.after(),
            period.through(),
            member.id().value())
        .mapTo(String.class)
        .forEach(code -> keys.add(BalanceKey.of(member.id(), Money.currency(code))));
    return keys;
  }

  /** The cash statement of one closed day is the daily one, and keeps its number. */
  private long number() {
    StatementDay close = period.close();
    return selection.type() == StatementType.CASH
            && close != null
            && close.date().equals(period.from())
            && period.from().equals(period.to())
        ? close.number()
        : query.number();
  }

  /**
   * One currency's statement while its postings go by. The totals are complete on the last page.
   */
  private final class OfCurrency {
    private final Money opening;
    private Money balance;
    private Money stated;
    private Turnover debits = Turnover.NONE;
    private Turnover credits = Turnover.NONE;

    OfCurrency(Money opening) {
      this.opening = opening;
      balance = opening;
      stated = opening;
    }

    void read() {
      Pager<CashStatement.Line> pager =
          pages.start(
              member.clabe().value(), period, number(), CashStatement.LINES_PER_PAGE, this::page);
      books.each(
          Posting.class,
          "WHERE id > ? AND id <= ? AND account = ? AND asset = ? ORDER BY id",
          List.of(
              period.after(),
              period.through(),
              member.id().value(),
              opening.currency().getCurrencyCode()),
          posting -> add(PostingLines.ofCash(posting, period.dateOf(posting)), pager));
      pager.finish();
    }

    private void add(CashStatement.Line line, Pager<CashStatement.Line> pager) {
      balance = balance.plus(line.amount());
      if (!selection.entries().includes(line.amount())) {
        return;
      }
      if (line.amount().minor() < 0) {
        debits = debits.plus(line.amount());
      } else {
        credits = credits.plus(line.amount());
      }
      if (selection.type() != StatementType.CASH_BALANCE) {
        pager.add(line);
      }
    }

    private Notice page(Page page, List<CashStatement.Line> lines) {
      StatementType type = selection.type();
      Money before = stated;
      stated = lines.stream().map(CashStatement.Line::amount).reduce(before, Money::plus);
      CashStatement statement =
          type == StatementType.CASH || type == StatementType.CUSTOMER_CASH
              ? new CashStatement(page, before, lines, stated)
              : new CashStatement(page, opening, lines, balance);
      return type == StatementType.CASH
          ? statement
          : new CashReport(type, statement, selection.entries(), debits, credits);
    }
  }
}
