package boveda.adapters.query;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.store.Snapshot;
import boveda.adapters.store.outbox.PreparedMessages;
import boveda.adapters.store.rows.ArchivedRun;
import boveda.adapters.store.rows.Outgoing;
import boveda.messages.Outbound;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Member;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Standard;
import boveda.settlement.query.Answer;
import boveda.settlement.query.MessageRange;
import boveda.settlement.query.Query;
import boveda.settlement.query.QueryRules;
import boveda.settlement.query.Selection;
import boveda.settlement.records.Clock;
import boveda.settlement.settings.Settings;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Reads and formats the answer to a request. Any thread but the writer's may use it. */
public final class AnswerReader {
  /**
   * An answer that only lacks its numbers.
   *
   * @param prepared the texts of its messages, for the outbox
   */
  public record Read(Answer answer, PreparedMessages prepared) {}

  private final Outbound outbound;
  private final int mostMessages;

  public AnswerReader(Settings settings, Outbound outbound) {
    this.outbound = outbound;
    mostMessages = settings.get(QueryRules.MESSAGES);
  }

  /** Each party's oldest request, so that parties take turns. */
  public static List<Query> next(Snapshot books) {
    return books.list(
        Query.class, "WHERE id IN (SELECT MIN(id) FROM waiting_query GROUP BY party) ORDER BY id");
  }

  /** The snapshot holds the request, and so all that its party sent before it. */
  public Read read(Snapshot books, Query query) {
    try {
      return query.ranges().isEmpty() ? statements(books, query) : messages(books, query);
    } catch (Refusal refusal) {
      return new Read(Answer.refusing(query, refusal.reasons()), new PreparedMessages());
    }
  }

  private Read statements(Snapshot books, Query query) {
    LocalDateTime now = books.all(Clock.Time.class).get(0).reached();
    Member member = books.list(Member.class, "WHERE id = ?", query.party().name()).get(0);
    Pages pages = new Pages(query, mostMessages);
    for (Selection selection : query.selections()) {
      Period period = Period.of(books, selection, now.toLocalDate());
      Supplier<SecuritiesAnswers> securities =
          () ->
              new SecuritiesAnswers(
                  books, query, pages, AccountId.of(requireNonNull(selection.account())), period);
      switch (selection.type()) {
        case HOLDINGS -> securities.get().holdings();
        case MOVEMENTS -> securities.get().movements();
        case PENDING -> securities.get().pending();
        default -> new CashAnswers(books, query, pages, member, selection, period).read();
      }
    }
    Standard standard =
        query.reply().standard() == Standard.JSON ? member.protocol() : query.reply().standard();
    PreparedMessages prepared = new PreparedMessages();
    List<Notice> notices = pages.notices();
    for (Notice notice : notices) {
      prepared.draft(
          outbound,
          new Letter(
              0, query.party(), 0, query.reply().channel(), standard, member.bic(), now, notice));
    }
    return new Read(new Answer(notices, List.of()), prepared);
  }

  private Read messages(Snapshot books, Query query) {
    SortedMap<Long, Answer.Earlier> found = new TreeMap<>();
    PreparedMessages prepared = new PreparedMessages();
    for (MessageRange range : query.ranges()) {
      books.each(
          Outgoing.class,
          "WHERE party = ? AND number BETWEEN ? AND ? AND repeats IS NULL AND at LIKE ? AND (? = '' OR type = ?) LIMIT "
              + (mostMessages + 1),
          List.of(
              query.party().name(),
              range.from(),
              requireNonNull(range.to()),
              Objects.toString(range.date(), "") + "%",
              requireNonNullElse(range.type(), ""),
              requireNonNullElse(range.type(), "")),
          message -> {
            String archive = ArchivedRun.fileOf(message).orElse(null);
            found.put(
                message.number(), new Answer.Earlier(message.id(), message.number(), archive));
            if (found.size() > mostMessages) {
              throw QueryRules.tooLarge(mostMessages);
            }
            if (archive == null) {
              prepared.mark(outbound, message);
            }
          });
    }
    if (found.isEmpty()) {
      throw new Refusal(Code.NRGN, "none of your messages is of that date and type");
    }
    return new Read(new Answer(List.of(), List.copyOf(found.values())), prepared);
  }
}
