package boveda.adapters.simulators;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.Formats;
import boveda.messages.Inbound;
import boveda.messages.SplitInput;
import boveda.messages.alliance.AllianceFormat;
import boveda.messages.alliance.DataPdu;
import boveda.messages.mt.MtWriter;
import boveda.messages.mt.frame.Frame;
import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The simulated custodian's end of the link: FIN or a pacs.009 in, FIN out. */
final class SimulatedFinLink {
  private static final int DIGEST_CHARACTERS = 13;

  private final Inbound inbound;
  private final MtWriter writer;
  private final Bic depository;
  private final List<String> sent = new ArrayList<>();
  private long count;

  SimulatedFinLink(Settings settings) {
    writer = new MtWriter(settings.get(ForeignRules.BIC));
    depository = settings.get(Rules.DEPOSITORY_BIC);
    inbound = new Inbound(Limits.DEFAULT, depository, settings.get(ForeignRules.BIC), null);
  }

  List<Reading> read(String text) {
    List<Reading> readings = new ArrayList<>();
    try {
      inbound.read(Source.of("", text.getBytes(UTF_8)), readings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return readings;
  }

  /** The FIN message in a DataPDU, or else the text itself. */
  String withoutEnvelope(String text) {
    try (SplitInput<?> input = Formats.of(inbound).split(Source.of("", text.getBytes(UTF_8)))) {
      return input.next() instanceof DataPdu pdu
              && AllianceFormat.messageIn(pdu).orElse(null) instanceof Frame fin
          ? fin.text()
          : text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A count alone would start again after a restart, and the depository would refuse the repeated
   * references. So the reference is a digest of the count and the message.
   */
  void send(Notice notice, LocalDateTime at) {
    count++;
    Letter letter =
        new Letter(
            count, Party.EUROCLEAR, count, Channel.QUEUE, Standard.MT, depository, at, notice);
    String text = writer.write(letter).orElseThrow().text();
    String digest = Fingerprint.of(text).substring(0, DIGEST_CHARACTERS).toUpperCase(Locale.ROOT);
    sent.add(text.replaceFirst(letter.reference(), "SIM" + digest));
  }

  /** What was sent since the last call, in order. */
  List<String> drain() {
    List<String> messages = List.copyOf(sent);
    sent.clear();
    return messages;
  }
}
