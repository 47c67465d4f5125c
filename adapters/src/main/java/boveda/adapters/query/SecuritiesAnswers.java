package boveda.adapters.query;

import boveda.adapters.store.Snapshot;
import boveda.settlement.corporate.event.Block;
import boveda.settlement.custody.transit.TransitHold;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StatusLines;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Posting;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Words;
import boveda.settlement.query.Query;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.HoldingsStatement.Restriction;
import boveda.settlement.statement.OwnedTitles;
import boveda.settlement.statement.Pager;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.PostingLines;
import boveda.settlement.statement.StatedPending;
import boveda.settlement.statement.StatedTransit;
import boveda.settlement.statement.StatementDay;
import boveda.settlement.statement.TransactionsStatement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** An account's holdings, movements and pending instructions, now or in the past. */
final class SecuritiesAnswers {
  /** The account's postings, with the cash of their entries. */
  private static final String MOVEMENTS =
      """
      WHERE id > ? AND id <= ? AND (account = ? OR LENGTH(asset) = 3)
      AND entry IN (SELECT entry FROM posting WHERE id > ? AND id <= ? AND account = ?) ORDER BY id
      """;

  private static final String OPEN = "WHERE member = ? AND open = 1 AND account = ?";

  private final Snapshot books;
  private final Query query;
  private final Pages pages;
  private final AccountId account;
  private final Period period;

  SecuritiesAnswers(Snapshot books, Query query, Pages pages, AccountId account, Period period) {
    this.books = books;
    this.query = query;
    this.pages = pages;
    this.account = account;
    this.period = period;
  }

  void holdings() {
    period.requireBooks(books);
    OwnedTitles owned = new OwnedTitles();
    PastBalances.of(books, "%" + account + "%", period.through())
        .forEach(
            (key, titles) -> {
              if (!key.asset().isCash()
                  && key.account().owner().filter(account::equals).isPresent()) {
                owned.add(key.account(), key.asset().isin(), titles);
              }
            });
    if (period.current()) {
      addTransit(owned);
    } else {
      addStatedTransit(owned);
    }
    Pager<HoldingsStatement.Line> pager =
        pages.start(
            account.value(), period, HoldingsStatement.LINES_PER_PAGE, HoldingsStatement::new);
    owned.lines().stream().filter(line -> query.lists(line.isin(), null)).forEach(pager::add);
    pager.finish();
  }

  void movements() {
    Pager<TransactionsStatement.Line> pager =
        pages.start(
            account.value(),
            period,
            TransactionsStatement.LINES_PER_PAGE,
            TransactionsStatement::new);
    List<Posting> entry = new ArrayList<>();
    books.each(
        Posting.class,
        MOVEMENTS,
        List.of(
            period.after(),
            period.through(),
            account.value(),
            period.after(),
            period.through(),
            account.value()),
        posting -> {
          if (!entry.isEmpty() && entry.get(0).entry() != posting.entry()) {
            addEntry(entry, pager);
            entry.clear();
          }
          entry.add(posting);
        });
    addEntry(entry, pager);
    pager.finish();
  }

  void pending() {
    period.requireBooks(books);
    Pager<PendingStatement.Line> pager =
        pages.start(
            account.value(), period, PendingStatement.LINES_PER_PAGE, PendingStatement::new);
    Consumer<PendingStatement.Line> listed =
        line -> {
          if (query.lists(line.terms().security().isin(), line.status())) {
            pager.add(line);
          }
        };
    StatementDay close = period.close();
    if (period.current()) {
      Map<Isin, Security> securities = new HashMap<>();
      books.each(
          Instruction.class,
          OPEN + " ORDER BY folio",
          List.of(account.member().value(), account.value()),
          open -> {
            Portion remaining =
                Instructions.remaining(
                    open,
                    this::instruction,
                    isin -> securities.computeIfAbsent(isin, this::security));
            listed.accept(
                new PendingStatement.Line(
                    open.folio(), open.terms(), remaining, StatusLines.main(open, period.to())));
          });
    } else if (close == null) {
      throw period.notRecorded();
    } else {
      books.each(
          StatedPending.class,
          "WHERE date = ? AND account = ? ORDER BY folio",
          List.of(close.date().toString(), account.value()),
          stated -> {
            Instruction instruction = instruction(stated.key().folio());
            // A close states what it is about to cancel, which is not pending on the days off after
            // it.
            if (close.date().equals(period.to()) || outlived(instruction, close)) {
              listed.accept(
                  new PendingStatement.Line(
                      instruction.folio(),
                      instruction.terms(),
                      stated.remaining(),
                      new StatusLine(stated.status(), stated.reason())));
            }
          });
    }
    pager.finish();
  }

  /** Whether it is open, or its owner has heard of it since the day of that close. */
  private boolean outlived(Instruction instruction, StatementDay close) {
    return instruction.isOpen()
        || books
            .sql()
            .select(
                "SELECT 1 FROM milestone m JOIN outbox o ON o.id = m.message WHERE m.folio = ? AND o.at >= ? LIMIT 1",
                instruction.folio().number(),
                close.date().plusDays(1).toString())
            .mapTo(Integer.class)
            .findOne()
            .isPresent();
  }

  private void addEntry(List<Posting> entry, Pager<TransactionsStatement.Line> pager) {
    Money against = PostingLines.against(entry);
    for (Posting posting : entry) {
      Asset asset = posting.balanceKey().asset();
      if (!asset.isCash() && PostingLines.movesTitles(posting) && query.lists(asset.isin(), null)) {
        pager.add(PostingLines.ofTitles(posting, against, period.dateOf(posting)));
      }
    }
  }

  private void addTransit(OwnedTitles owned) {
    for (Block block :
        books.list(Block.class, "WHERE account = ? AND titles > 0", account.value())) {
      owned.add(Restriction.BLOCKED, block.key().isin(), block.titles());
    }
    for (Instruction abroad :
        books.list(
            Instruction.class,
            OPEN + " AND route = ?",
            account.member().value(),
            account.value(),
            Words.of(Route.CROSS_BORDER))) {
      if (abroad.delivers()) {
        owned.add(Restriction.IN_TRANSIT, abroad.isin(), abroad.progress().remaining());
      }
    }
    for (TransitHold hold :
        books.list(TransitHold.class, "WHERE transit LIKE ?", account.member() + "%")) {
      if (instruction(hold.folio()).account().equals(account)) {
        owned.add(Restriction.IN_TRANSIT, hold.isin(), hold.titles());
      }
    }
  }

  private void addStatedTransit(OwnedTitles owned) {
    StatementDay close = period.close();
    if (close == null) {
      if (PastBalances.of(books, account.member() + "003_", period.through()).keySet().stream()
          .anyMatch(key -> AccountId.of(key.account().code()).isTransit())) {
        throw period.notRecorded();
      }
      return;
    }
    for (StatedTransit stated :
        books.list(
            StatedTransit.class,
            "WHERE date = ? AND account = ?",
            close.date().toString(),
            account.value())) {
      owned.add(Restriction.BLOCKED, stated.key().isin(), stated.blocked());
      owned.add(Restriction.IN_TRANSIT, stated.key().isin(), stated.inTransit());
    }
  }

  private Instruction instruction(Folio folio) {
    return books.list(Instruction.class, "WHERE folio = ?", folio.number()).get(0);
  }

  private Security security(Isin isin) {
    return books.list(Security.class, "WHERE isin = ?", isin.value()).get(0);
  }
}
