package boveda.messages;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.alliance.AllianceFormat;
import boveda.messages.alliance.DataPdu;
import boveda.messages.convert.FinToIso;
import boveda.messages.convert.IsoToFin;
import boveda.messages.mt.MtInstructionWriter;
import boveda.messages.mt.MtWriter;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mt.syntax.SettlementType;
import boveda.messages.mx.MxInstructionWriter;
import boveda.messages.mx.out.Envelope;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.reading.Reading;
import boveda.messages.writing.Written;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses how each message is translated, addresses it, and validates the result. */
final class Converter {
  /** A zero in eighth place marks a BIC as not live. */
  private static final Bic NO_BIC = Bic.of("XXXXMXX0");

  private static final Pattern TRANSLATED = Pattern.compile("MT54[4-8]");

  private final MessageCheck check;
  private final Bic depository;
  private final Standard to;
  private final Conversion.Defaults defaults;

  Converter(MessageCheck check, Bic depository, Standard to, Conversion.Defaults defaults) {
    this.check = check;
    this.depository = depository;
    this.to = to;
    this.defaults = defaults;
  }

  /** The message is the format's own, such as a FIN frame. One in a DataPDU comes out of it. */
  Conversion convert(Object enveloped, Reading read) {
    Object message =
        enveloped instanceof DataPdu pdu ? AllianceFormat.messageIn(pdu).orElse(pdu) : enveloped;
    Command command = read.submission().command();
    boolean ofServicer =
        TRANSLATED.matcher(read.type()).matches()
            || (IsoToFin.translates(read.type()) && !read.type().equals("sese.020"));
    // The gateway reads no status or confirmation in ISO 20022, so the standard judges those.
    Reading reading =
        ofServicer && message instanceof XmlMessage xml
            ? check.byTheStandard(xml, read).reading()
            : read;
    if (!reading.ok()) {
      return Conversion.failed(
          reading,
          "this "
              + (reading.type().equals(Reading.UNKNOWN) ? "input" : reading.type())
              + " is not converted");
    } else if (reading.submission().header().copy()) {
      return Conversion.failed(
          reading, "this is marked as a copy, and would become an instruction that books");
    }
    List<String> warnings = new ArrayList<>();
    try {
      if (command instanceof Instruct instruct) {
        return new Conversion(
            reading, instruction(reading, instruct, warnings), List.copyOf(warnings), null);
      } else if (ofServicer || command instanceof Cancel) {
        return new Conversion(
            reading,
            translated(message, reading, ofServicer, warnings),
            List.copyOf(warnings),
            null);
      }
      return Conversion.failed(
          reading,
          "this "
              + reading.type()
              + " is not an instruction, or its cancellation, status or confirmation; only those are converted");
    } catch (IllegalArgumentException e) {
      return new Conversion(reading, null, List.copyOf(warnings), String.valueOf(e.getMessage()));
    }
  }

  private Written instruction(Reading reading, Instruct instruct, List<String> warnings) {
    reading.passedOver().forEach(field -> warnings.add("not carried: " + field.describe()));
    if (instruct.cashAccount() != null) {
      warnings.add("not carried: the cash account " + instruct.cashAccount());
    }
    Header header = reading.submission().header();
    Bic sender = header.sender() != null ? header.sender() : defaults.sender();
    Bic receiver =
        requireNonNullElse(header.receiver(), requireNonNullElse(defaults.receiver(), depository));
    if (to == Standard.MT) {
      warnings.addAll(MtInstructionWriter.uncarried(instruct));
      return new Written(
          "MT" + SettlementType.of(instruct.terms()).instruction(),
          "fin",
          MtInstructionWriter.write(instruct, named(sender, "sender", warnings), receiver));
    }
    MxInstructionWriter.uncarried(instruct).forEach(loss -> warnings.add("not carried: " + loss));
    return new Written(
        instruct.terms().repo() == null ? "sese.023" : "sese.033",
        "xml",
        sender == null
            ? MxInstructionWriter.document(instruct)
            : MxInstructionWriter.write(instruct, sender, receiver, defaults.now()));
  }

  private Written translated(
      Object message, Reading reading, boolean ofServicer, List<String> warnings) {
    Bic sender = defaults.sender() != null || !ofServicer ? defaults.sender() : depository;
    Bic receiver = defaults.receiver() != null || ofServicer ? defaults.receiver() : depository;
    if (message instanceof Frame frame && to == Standard.MX) {
      Header header = reading.submission().header();
      FinToIso translation = new FinToIso(frame, reading.type().substring("MT".length()));
      Written written =
          translation.write(
              header.sender() != null ? header.sender() : sender,
              named(header.receiver() != null ? header.receiver() : receiver, "receiver", warnings),
              defaults.now());
      warnings.addAll(translation.warnings());
      return checked(
          written,
          frame.text().contains("{PDE:") ? Envelope.markedAsRepeat(written.text()) : written.text(),
          warnings);
    } else if (message instanceof XmlMessage xml && to == Standard.MT) {
      IsoToFin translation = new IsoToFin(xml, reading.type());
      if (translation.isCopy()) {
        throw new IllegalArgumentException(
            "this is marked as a copy, and would become an original");
      }
      Written written =
          translation.write(
              named(translation.party("Fr").orElse(sender), "sender", warnings),
              named(translation.party("To").orElse(receiver), "receiver", warnings));
      warnings.addAll(translation.warnings());
      return checked(
          written,
          translation.isPossibleDuplicate()
              ? new MtWriter(depository).markedAsRepeat(written.text())
              : written.text(),
          warnings);
    }
    // It is in that standard already.
    return new Written(
        reading.type(),
        to == Standard.MT ? "fin" : "xml",
        message instanceof Frame frame ? frame.text() : reading.text());
  }

  /** One standard allows what the other's rules forbid, such as a confirmation with no parties. */
  private Written checked(Written written, String text, List<String> warnings) {
    check
        .byTheStandard(written.type(), text)
        .forEach(
            problem ->
                warnings.add(
                    "the "
                        + written.type()
                        + " breaks its standard: "
                        + problem.describeWithoutPlace()));
    return new Written(written.type(), written.extension(), text);
  }

  private static Bic named(@Nullable Bic bic, String role, List<String> warnings) {
    if (bic == null) {
      warnings.add(
          "the input names no "
              + role
              + ", so "
              + (role.equals("sender") ? "block 1" : "the header")
              + " has "
              + NO_BIC
              + "; give --"
              + role);
    }
    return requireNonNullElse(bic, NO_BIC);
  }
}
