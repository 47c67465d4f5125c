package boveda.settlement.query;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Party;
import java.util.List;

/** Validates requests for earlier messages. A party can ask only for its own. */
public final class ResendQueries {
  private static final int MOST_RANGES = 100;

  private final Context context;
  private final Market market;
  private final Queries queries;
  private final int mostMessages;

  public ResendQueries(Context context, Market market, Queries queries) {
    this.context = context;
    this.market = market;
    this.queries = queries;
    mostMessages = context.settings().get(QueryRules.MESSAGES);
  }

  public void resend(Origin origin, Resend command) {
    accept(origin, command, List.of(new MessageRange(command.from(), command.to(), null, null)));
  }

  public void ask(Origin origin, ResendQuery query) {
    Party party = origin.sender();
    for (String recipient : query.recipients()) {
      if (!recipient.equals(party.name())
          && !(Bic.isWellFormed(recipient) && market.owns(party, Bic.of(recipient)))) {
        throw new Refusal(
            Code.SAFE,
            "the recipient is given as "
                + recipient
                + "; "
                + party
                + " can ask only for its own messages");
      }
    }
    if (query.ranges().size() > MOST_RANGES) {
      throw new Refusal(Code.NARR, "a request may have " + MOST_RANGES + " ranges at most");
    }
    accept(origin, query, query.ranges());
  }

  private void accept(Origin origin, Command command, List<MessageRange> ranges) {
    long latest = context.notifier().lastNumber(origin.sender());
    queries.add(
        origin,
        command,
        List.of(),
        List.of(),
        ranges.stream().map(range -> bounded(range, latest)).toList());
  }

  /** The range ends with the latest message before the request, so it never takes in its answer. */
  private MessageRange bounded(MessageRange range, long latest) {
    long from = range.from();
    if (from < 1) {
      throw new Refusal(Code.NARR, "messages are numbered from 1");
    }
    if (range.to() != null && range.to() < from) {
      throw new Refusal(
          Code.NARR, "the range starts at " + from + ", after its end at " + range.to());
    }
    if (from > latest) {
      throw new Refusal(
          Code.NRGN,
          "there is no message "
              + from
              + "; "
              + (latest == 0
                  ? "none had been sent to you"
                  : "the latest before this request was " + latest));
    }
    long to = Math.min(latest, requireNonNullElse(range.to(), latest));
    if (range.date() == null && range.type() == null && to - from >= mostMessages) {
      throw QueryRules.tooLarge(mostMessages);
    }
    return new MessageRange(from, to, range.date(), range.type());
  }
}
