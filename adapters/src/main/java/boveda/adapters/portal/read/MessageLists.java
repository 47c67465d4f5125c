package boveda.adapters.portal.read;

import boveda.adapters.views.Audience;
import boveda.adapters.views.Filter;
import boveda.adapters.views.Journal;
import boveda.adapters.views.Subject;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Operations;
import boveda.adapters.views.subjects.Searches;
import boveda.settlement.desk.Outcome;

/** The lists of the messages that the depository has received and sent. */
public final class MessageLists {
  static final String RECEIVED_PAGE = "/messages/{input}";
  static final String SENT_PAGE = "/sent/{output}";

  public static final Listing RECEIVED =
      Listing.of(
              Operations.INPUTS
                  .select(
                      "messages",
"""
input, receivedAt, member, channel, type, reference, outcome, reason, detail,
text, instruction""")
                  .where(Operations.ANY_CHANNEL)
                  .latestFirst()
                  .link("input", RECEIVED_PAGE)
                  .link("reference", TradeLists.INSTRUCTION_PAGE + "{instruction}")
                  .membersOnly("text")
                  .hiding("text", "instruction")
                  .within("receivedAt", "channel")
                  .within("outcome", "reason", "detail")
                  .filteredBy(
                      Searches.INPUTS,
                      Filter.equal("member").only(Audience.OPERATOR),
                      Filter.oneOf("outcome", Outcome.Verdict.values()),
                      Journal.INPUTS.from("id"),
                      Journal.INPUTS.to("id")))
          .offers("request-statement", "request-status", "resend");

  public static final Listing SENT_TO_MEMBER =
      Listing.of(own(Operations.OUTPUTS, "sent")).offers("resend");

  public static final Listing STATEMENTS =
      Listing.of(own(Operations.STATEMENTS, "statements")).offers("request-statement");

  public static final Listing SENT =
      Listing.of(
          sent(Operations.OUTPUTS, "outputs", "output, party, number")
              .only(Audience.OPERATOR)
              .link("output", SENT_PAGE)
              .filteredBy(
                  Searches.ALL_OUTPUTS,
                  Filter.equal("party"),
                  Journal.OUTPUTS.from("id"),
                  Journal.OUTPUTS.to("id")));

  private MessageLists() {}

  /** In the order of the member's own numbers. A repeat has its original's, so the id decides. */
  private static View own(Subject subject, String name) {
    return sent(subject, name, "output, number")
        .only(Audience.MEMBERS)
        .orderBy("number", "id")
        .hiding("output")
        .link("number", SENT_PAGE)
        .filteredBy(
            name.equals("sent")
                ? Searches.OWN_OUTPUTS
                : Filter.searching("type", "reference", "text"),
            Journal.OUTPUTS.from("id"),
            Journal.OUTPUTS.to("id"));
  }

  private static View sent(Subject subject, String name, String identity) {
    return subject
        .select(name, identity + ", at, type, reference, instruction, channel, status")
        .latestFirst()
        .link("type", SENT_PAGE)
        .link("instruction", TradeLists.INSTRUCTION_PAGE);
  }
}
