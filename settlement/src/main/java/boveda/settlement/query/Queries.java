package boveda.settlement.query;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Notifier;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.desk.Refused;
import boveda.settlement.desk.Reply;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.records.Counters;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.RowGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps each party within its limits, stores its requests, and sends each one's answer once. */
public final class Queries {
  private static final String SERIES = "query";

  private final Context context;
  private final Market market;
  private final OpenRows<Long, Query> queries;
  private final RowGroups<Party, Long, Query> byParty;
  private final int mostWaiting;
  private final int mostPerDay;

  public Queries(Context context, Market market) {
    this.context = context;
    this.market = market;
    queries = context.openRows(Query.class);
    byParty = new RowGroups<>(queries, query -> Optional.of(query.party()));
    mostWaiting = context.settings().get(QueryRules.WAITING);
    mostPerDay = context.settings().get(QueryRules.PER_DAY);
  }

  public boolean anyWaits() {
    return !queries.open().isEmpty();
  }

  /** Sends the answer, unless the request has had one. */
  public void answer(Query query, Answer answer) {
    if (queries.get(query.id()).filter(query::equals).isEmpty()) {
      return;
    }
    queries.put(query.answered());
    Notifier notifier = context.notifier();
    long first = notifier.lastId() + 1;
    for (Notice notice : answer.notices()) {
      notifier.send(
          query.party(),
          notice instanceof Refused ? query.reply() : forStatements(query.party(), query.reply()),
          notice);
    }
    List<NotResent.Run> left = new ArrayList<>();
    for (Answer.Earlier message : answer.messages()) {
      if (message.archive() != null || !notifier.repeat(message.id(), query.reply().channel())) {
        NotResent.add(left, message);
      }
    }
    if (!left.isEmpty()) {
      NotResent notice = new NotResent(query.reference(), List.copyOf(left));
      notifier.send(
          query.party(),
          query.reply(),
          query.reply().standard() == Standard.MX ? new ResendReceipt(notice) : notice);
    }
    if (query.reference() != null) {
      context.requests().answerLate(query.party(), query.reference(), first);
    }
  }

  /** Stores a valid request, or refuses it if its party is at a limit. */
  void add(
      Origin origin,
      Command command,
      List<Selection> selections,
      List<LineFilter> filters,
      List<MessageRange> ranges) {
    Party party = origin.sender();
    if (byParty.count(party) >= mostWaiting) {
      throw new Refusal(
          Code.NARR,
          "you are at the limit of "
              + mostWaiting
              + " requests that await their answers ("
              + QueryRules.WAITING.key()
              + "); ask again under a new reference once they have come");
    }
    long number = count(party);
    queries.put(
        new Query(
            context.counters().next(SERIES),
            party,
            origin.reply(),
            command.reference(),
            number,
            command.kind(),
            selections,
            filters,
            ranges,
            true));
  }

  /** Counts a request towards its party's day and gives its number, or refuses it. */
  long count(Party party) {
    Counters counters = context.counters();
    String day = SERIES + "-day/" + party;
    String ofDay = SERIES + "-count/" + party;
    long today = context.clock().today().toEpochDay();
    long made = counters.last(day) == today ? counters.last(ofDay) : 0;
    if (made >= mostPerDay) {
      throw new Refusal(
          Code.NARR,
          "you are at the limit of "
              + mostPerDay
              + " requests in a day ("
              + QueryRules.PER_DAY.key()
              + "); ask again tomorrow, under a new reference");
    }
    counters.set(day, today);
    counters.set(ofDay, made + 1);
    return counters.next(SERIES + "/" + party);
  }

  /** JSON has no statement or status, so one that is asked for in JSON comes in the protocol. */
  Reply forStatements(Party party, Reply reply) {
    return reply.standard() == Standard.JSON
        ? new Reply(reply.channel(), market.protocol(party))
        : reply;
  }
}
