package boveda.messages.mt;

import boveda.messages.mt.frame.FinSplitter;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mt.read.AcknowledgementReader;
import boveda.messages.mt.read.AnnouncementReader;
import boveda.messages.mt.read.CashQueryReader;
import boveda.messages.mt.read.CustodianAllegementReader;
import boveda.messages.mt.read.CustodianBalanceReader;
import boveda.messages.mt.read.CustodianCashReader;
import boveda.messages.mt.read.CustodianConfirmationReader;
import boveda.messages.mt.read.CustodianHoldingsReader;
import boveda.messages.mt.read.CustodianPenaltiesReader;
import boveda.messages.mt.read.CustodianStatusReader;
import boveda.messages.mt.read.CustodianTransactionsReader;
import boveda.messages.mt.read.ElectionReader;
import boveda.messages.mt.read.ElectionStatusReader;
import boveda.messages.mt.read.EventConfirmationReader;
import boveda.messages.mt.read.FrameReader;
import boveda.messages.mt.read.InstructionReader;
import boveda.messages.mt.read.MessageReader;
import boveda.messages.mt.read.ModificationReader;
import boveda.messages.mt.read.NarrativeReader;
import boveda.messages.mt.read.PaymentReader;
import boveda.messages.mt.read.SecuritiesQueryReader;
import boveda.messages.reading.Format;
import boveda.messages.reading.Limits;
import boveda.messages.reading.MessageStream;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Text;
import boveda.settlement.model.Bic;
import boveda.settlement.settings.Rules;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;

/** Reads SWIFT FIN: one message or many, as RJE, DOS-PCC, simply joined, or bare text blocks. */
public final class FinFormat implements Format<Frame> {
  private final Limits limits;
  private final FrameReader reader;
  private final AcknowledgementReader acknowledgements;

  /** Reads for the depository with the default BIC. */
  public FinFormat(Limits limits) {
    this(limits, Bic.of(Rules.DEPOSITORY_BIC.fallback()));
  }

  /** An ACK or a NAK in front of a message from this depository is a report on that message. */
  public FinFormat(Limits limits, Bic depository) {
    acknowledgements = new AcknowledgementReader(depository);
    Map<String, MessageReader> readers = new HashMap<>();
    add(readers, new PaymentReader(), "202");
    add(readers, new ModificationReader(), "530");
    add(readers, new InstructionReader(), "540", "541", "542", "543");
    add(readers, new CustodianConfirmationReader(), "544", "545", "546", "547");
    add(readers, new CustodianStatusReader(), "548");
    add(readers, new SecuritiesQueryReader(), "549");
    add(readers, new CashQueryReader(), "920");
    add(readers, new AnnouncementReader(), "564");
    add(readers, new ElectionReader(), "565");
    add(readers, new EventConfirmationReader(), "566");
    add(readers, new ElectionStatusReader(), "567");
    add(readers, new NarrativeReader(), "568");
    add(readers, new CustodianHoldingsReader(), "535");
    add(readers, new CustodianTransactionsReader(), "536");
    add(readers, new CustodianPenaltiesReader(), "537");
    add(readers, new CustodianAllegementReader(), "578");
    add(readers, new CustodianBalanceReader(), "940", "950");
    add(readers, new CustodianCashReader(), "900", "910");
    this.limits = limits;
    this.reader = new FrameReader(readers, limits);
  }

  private static void add(
      Map<String, MessageReader> readers, MessageReader reader, String... types) {
    for (String type : types) {
      readers.put(type, reader);
    }
  }

  @Override
  public boolean recognises(String start) {
    return FinSplitter.recognises(start);
  }

  @Override
  public MessageStream<Frame> split(Text text) throws IOException {
    Reader characters = text.open();
    return new MessageStream<>(
        new FinSplitter(characters, limits.messageChars())::next, characters);
  }

  @Override
  public Reading read(Frame frame) {
    return acknowledgements.read(frame).orElseGet(() -> reader.read(frame));
  }
}
