package boveda.settlement.query;

import boveda.settlement.desk.Refusal;
import boveda.settlement.model.Code;
import boveda.settlement.settings.Setting;
import java.util.List;

/** The limits on each party's requests. */
public final class QueryRules {
  public static final Setting<Integer> WAITING =
      Setting.number(
          "requests.waiting",
          100,
          1,
          100_000,
          "The most requests of one party that may await their answers");
  public static final Setting<Integer> PER_DAY =
      Setting.number(
          "requests.per-day",
          5000,
          1,
          Integer.MAX_VALUE,
          "The most requests that one party may make in a calendar day");
  public static final Setting<Integer> MESSAGES =
      Setting.number(
          "requests.messages", 5000, 1, 99_999, "The most messages in the answer to one request");

  public static final List<Setting<?>> ALL = List.of(WAITING, PER_DAY, MESSAGES);

  private QueryRules() {}

  public static Refusal tooLarge(int limit) {
    return new Refusal(
        Code.NARR,
        "the answer would have more than "
            + limit
            + " messages ("
            + MESSAGES.key()
            + "); ask for less at a time");
  }
}
