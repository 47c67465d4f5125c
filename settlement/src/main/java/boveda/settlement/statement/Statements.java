package boveda.settlement.statement;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Notice;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StatusLines;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Sends the statements of what is pending and what has moved. */
public final class Statements {
  private final Context context;
  private final Market market;
  private final OperatingDay day;
  private final Instructions instructions;

  public Statements(Context context, Market market, OperatingDay day, Instructions instructions) {
    this.context = context;
    this.market = market;
    this.day = day;
    this.instructions = instructions;
  }

  /** Must run before the close cancels anything, so that it shows what failed and why. */
  public void sendPending() {
    Map<AccountId, List<Instruction>> open =
        instructions.open(any -> true).stream()
            .collect(Collectors.groupingBy(Instruction::account));
    forEachAccount(
        "pending", account -> sendPending(account, open.getOrDefault(account, List.of())));
  }

  /** A statement that fails is set aside whole, as one without a line would be wrong. */
  void forEachAccount(String statement, Consumer<AccountId> send) {
    context
        .isolation()
        .each(
            market.accounts(),
            account -> statement + " statement of " + account.id(),
            account -> send.accept(account.id()));
  }

  private void sendPending(AccountId account, List<Instruction> pending) {
    Pager<PendingStatement.Line> pager =
        pager(account, PendingStatement.LINES_PER_PAGE, PendingStatement::new);
    for (Instruction open : pending) {
      Portion remaining = instructions.remaining(open);
      StatusLine status = StatusLines.main(open, day.date());
      pager.add(new PendingStatement.Line(open.folio(), open.terms(), remaining, status));
      context
          .records()
          .put(
              new StatedPending(
                  new StatedPending.Key(day.date(), account, open.folio()),
                  remaining,
                  status.code(),
                  status.reason()));
    }
    pager.finish();
  }

  /** The statements of the day's movements, of titles and of cash. */
  public void sendMovements() {
    new Movements(context, market, this).send();
  }

  /** Must run straight after the statements of holdings and movements. */
  public void recordDay() {
    context
        .records()
        .put(new StatementDay(day.date(), day.number(), context.counters().last(Ledger.POSTINGS)));
  }

  void recordTransit(AccountId account, Isin isin, long blocked, long inTransit) {
    if (blocked != 0 || inTransit != 0) {
      context
          .records()
          .put(
              new StatedTransit(
                  new StatedTransit.Key(day.date(), account, isin), blocked, inTransit));
    }
  }

  <L> Pager<L> pager(
      AccountId account, int linesPerPage, BiFunction<Page, List<L>, Notice> statement) {
    return pager(account.member(), account.value(), linesPerPage, statement);
  }

  <L> Pager<L> pager(
      MemberId member,
      String account,
      int linesPerPage,
      BiFunction<Page, List<L>, Notice> statement) {
    return new Pager<>(
        new Page(account, day.date(), day.number(), 1, false),
        linesPerPage,
        (page, lines) -> context.notifier().send(Party.of(member), statement.apply(page, lines)));
  }
}
