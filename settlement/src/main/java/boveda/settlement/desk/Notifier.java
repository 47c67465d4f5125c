package boveda.settlement.desk;

import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Party;
import boveda.settlement.model.Report;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Counters;
import boveda.settlement.records.GuardedRecords;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Addresses and numbers notices, and puts them in the outbox. */
public final class Notifier {
  private static final String LETTERS = "letter";

  private final Outbox outbox;
  private final GuardedRecords records;
  private final PartyDirectory parties;
  private final Counters counters;
  private final Clock clock;
  private @Nullable Party requester;
  private @Nullable Long firstAnswer;

  public Notifier(
      Outbox outbox,
      GuardedRecords records,
      PartyDirectory parties,
      Counters counters,
      Clock clock) {
    this.records = records;
    this.outbox = outbox;
    this.parties = parties;
    this.counters = counters;
    this.clock = clock;
  }

  /** An unprompted notice, on the party's queue and in its protocol. */
  public Letter send(Party recipient, Notice notice) {
    return send(recipient, new Reply(Channel.QUEUE, parties.protocol(recipient)), notice);
  }

  public void answer(Origin origin, Notice notice) {
    send(origin.sender(), origin.reply(), notice);
  }

  public Letter send(Party recipient, Reply reply, Notice notice) {
    long id = counters.next(LETTERS);
    long number = counters.next(LETTERS + "/" + recipient);
    Bic bic = parties.bic(recipient).orElse(null);
    Letter letter =
        new Letter(
            id,
            recipient,
            number,
            parties.outputChannel(recipient).inPlaceOf(reply.channel()),
            reply.standard(),
            bic,
            clock.now(),
            notice,
            parties.outputOptions(recipient));
    outbox.post(letter);
    records.onRollBack(() -> outbox.discard(id));
    if (firstAnswer == null && recipient.equals(requester)) {
      firstAnswer = id;
    }
    return letter;
  }

  /** The reference of the latest letter to the party. */
  public String lastReference(Party recipient) {
    return Letter.referenceOf(recipient, lastNumber(recipient));
  }

  /** The number of the latest letter to the party; zero before the first. */
  public long lastNumber(Party recipient) {
    return counters.last(LETTERS + "/" + recipient);
  }

  /** The number of the letter that the party was sent under this reference, if it was sent one. */
  public Optional<Long> numberOf(Party recipient, String reference) {
    String digits = reference.substring(Math.max(0, reference.length() - 10));
    long last = counters.last(LETTERS + "/" + recipient);
    return Optional.of(digits)
        .filter(text -> Digits.exactly(10, text))
        .map(Long::parseLong)
        .filter(
            number ->
                number > 0
                    && number <= last
                    && reference.equals(Letter.referenceOf(recipient, number)));
  }

  /** Sends a party a table. The header's names are separated by commas. */
  public void report(Party recipient, String name, String header, List<List<String>> rows) {
    send(recipient, new Tabular(Report.of(name, header, rows)));
  }

  /** The id of the latest letter to anyone; zero before the first. */
  public long lastId() {
    return counters.last(LETTERS);
  }

  /** Sends a letter again, marked as a possible duplicate. False if it has been archived. */
  public boolean repeat(long letter, Channel channel) {
    long id = counters.last(LETTERS) + 1;
    boolean sent = outbox.repeat(id, letter, channel.answers(), clock.now());
    if (sent) {
      counters.set(LETTERS, id);
      records.onRollBack(() -> outbox.discard(id));
    }
    return sent;
  }

  /** Makes the next letter to this party the current command's first answer. */
  void expectAnswerTo(Party party) {
    requester = party;
    firstAnswer = null;
  }

  @Nullable Long firstAnswer() {
    return firstAnswer;
  }
}
