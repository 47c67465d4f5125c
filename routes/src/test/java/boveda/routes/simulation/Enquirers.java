package boveda.routes.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.query.AnswerReader;
import boveda.adapters.store.Database;
import boveda.messages.Outbound;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.query.MessageRange;
import boveda.settlement.query.Query;
import boveda.settlement.query.RequestStatement;
import boveda.settlement.query.RequestStatus;
import boveda.settlement.query.Resend;
import boveda.settlement.query.ResendQuery;
import boveda.settlement.query.Selection;
import boveda.settlement.query.StatementQuery;
import boveda.settlement.query.StatementType;
import boveda.settlement.query.StatusQuery;
import boveda.settlement.settings.Settings;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.Page;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.TransactionsStatement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Members that ask for statements, statuses and earlier messages. They keep their daily statements,
 * which a statement that is asked for later must agree with. They draw from a series of their own,
 * so that the trading is the same with and without them.
 */
final class Enquirers implements Actor {
  private static final int DAYS_COMPARED = 3;

  private record Key(LocalDate date, Party member, StatementType type, String account) {}

  private final ActorScheduler scheduler;
  private final SeededRandom random;
  private final Map<Key, List<Object>> daily = new LinkedHashMap<>();
  private @Nullable Letter lastStatus;
  private int references;

  Enquirers(ActorScheduler scheduler, long seed) {
    this.scheduler = scheduler;
    random = new SeededRandom(seed);
  }

  @Override
  public void plan() {
    if (lastStatus == null) {
      return;
    }
    StatusAdvice advice = (StatusAdvice) lastStatus.notice();
    String reference = "ASK" + ++references;
    String account = advice.terms().account();
    List<Command> commands =
        List.of(
            new StatementQuery(
                reference,
                List.of(Selection.of(StatementType.MOVEMENTS, account, scheduler.day(-2), null)),
                List.of()),
            new RequestStatement(reference, StatementType.CASH, null, null, null, null, null),
            new StatusQuery(
                reference, account, List.of(new StatusQuery.Subject(null, advice.folio()))),
            new RequestStatus(reference, advice.terms().reference(), advice.folio()),
            new Resend(reference, null, lastStatus.number(), null),
            new ResendQuery(
                reference,
                List.of(lastStatus.recipient().name()),
                List.of(new MessageRange(1, 3L, null, null))));
    scheduler.sendAt(
        scheduler.today().atTime(random.between(6, 20), 7),
        lastStatus.recipient(),
        commands.get(references % commands.size()));
  }

  @Override
  public void receive(Letter letter) {
    if (letter.notice() instanceof StatusAdvice) {
      lastStatus = letter;
    }
    collect(letter.recipient(), letter.notice(), daily);
  }

  /** Asks again for every statement of a few days. */
  void requirePastStatements(Database database, Settings settings) {
    AnswerReader reader = new AnswerReader(settings, new Outbound(SimulatedMarket.DEPOSITORY));
    List<LocalDate> dates = daily.keySet().stream().map(Key::date).distinct().toList();
    Set<LocalDate> drawn = new HashSet<>();
    for (int i = 0; i < DAYS_COMPARED; i++) {
      drawn.add(dates.get(random.between(0, dates.size() - 1)));
    }
    daily.forEach(
        (key, lines) -> {
          if (drawn.contains(key.date())) {
            Query query =
                new Query(
                    1,
                    key.member(),
                    new Reply(Channel.QUEUE, Standard.MT),
                    "PAST",
                    1,
                    Command.Kind.OTHER,
                    List.of(Selection.of(key.type(), key.account(), null, key.date())),
                    List.of(),
                    List.of(),
                    true);
            Map<Key, List<Object>> asked = new HashMap<>();
            database
                .read(books -> reader.read(books, query))
                .answer()
                .notices()
                .forEach(notice -> collect(key.member(), notice, asked));
            assertThat(asked.get(key)).as("%s, asked for later", key).isEqualTo(lines);
          }
        });
  }

  private static void collect(Party member, Notice notice, Map<Key, List<Object>> statements) {
    if (notice instanceof HoldingsStatement holdings) {
      linesOf(member, StatementType.HOLDINGS, holdings.page(), statements).addAll(holdings.lines());
    } else if (notice instanceof TransactionsStatement moved) {
      List<Object> lines = linesOf(member, StatementType.MOVEMENTS, moved.page(), statements);
      moved
          .lines()
          .forEach(
              line ->
                  lines.add(
                      Arrays.asList(
                          line.reference(),
                          line.folio(),
                          line.isin(),
                          line.movement(),
                          line.titles(),
                          line.amount(),
                          line.dateOn(moved.page()))));
    } else if (notice instanceof PendingStatement pending) {
      List<Object> lines = linesOf(member, StatementType.PENDING, pending.page(), statements);
      pending
          .lines()
          .forEach(line -> lines.add(List.of(line.folio(), line.remaining(), line.status())));
    } else if (notice instanceof CashStatement cash) {
      List<Object> lines = linesOf(member, StatementType.CASH, cash.page(), statements);
      lines.add(
          List.of(
              cash.page().statement(),
              cash.opening(),
              cash.closing(),
              cash.lines().stream().map(CashStatement.Line::amount).toList()));
      // The daily statements of several currencies come in the order in which their pages fill.
      lines.sort(Comparator.comparing(Object::toString));
    }
  }

  private static List<Object> linesOf(
      Party member, StatementType type, Page page, Map<Key, List<Object>> statements) {
    return statements.computeIfAbsent(
        new Key(page.date(), member, type, page.account()), unused -> new ArrayList<>());
  }
}
