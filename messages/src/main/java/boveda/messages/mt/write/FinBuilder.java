package boveda.messages.mt.write;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mt.validation.CodeLists;
import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.Indicator;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.model.Bic;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.FinLines;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import com.prowidesoftware.swift.io.writer.SwiftWriter;
import com.prowidesoftware.swift.model.SwiftBlock1;
import com.prowidesoftware.swift.model.SwiftBlock2;
import com.prowidesoftware.swift.model.SwiftBlock2Input;
import com.prowidesoftware.swift.model.SwiftBlock2Output;
import com.prowidesoftware.swift.model.SwiftBlock3;
import com.prowidesoftware.swift.model.SwiftBlock4;
import com.prowidesoftware.swift.model.SwiftMessage;
import com.prowidesoftware.swift.model.Tag;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A message being written. Prowide turns it into text, with CRLF. */
public final class FinBuilder implements OutgoingFin {
  private static final Set<String> RELAYED_CODES = Set.of("SETR", "CAEV", "CAOP", "RHDI");

  /** Without the brace, which would end the block for many readers. */
  private static final String Z_SIGNS = "=!\"%&*<>;@#_";

  private final String type;
  private final SwiftBlock4 block = new SwiftBlock4();
  private final Deque<String> open = new ArrayDeque<>();

  private @Nullable String userReference;

  public FinBuilder(String type) {
    this.type = type;
  }

  @Override
  public String type() {
    return "MT" + type;
  }

  @Override
  public String text(Bic sender, Bic receiver) {
    HeaderBlocks headers = HeaderBlocks.input(type, sender, receiver);
    return text(headers, new SwiftBlock2Input(headers.application()));
  }

  @Override
  public String textAsDelivered(Bic sender, Bic receiver, Letter letter) {
    HeaderBlocks headers = HeaderBlocks.output(type, sender, receiver, letter);
    return text(headers, new SwiftBlock2Output(headers.application()));
  }

  private String text(HeaderBlocks headers, SwiftBlock2 application) {
    SwiftMessage message = new SwiftMessage(false);
    message.setBlock1(new SwiftBlock1(headers.basic()));
    message.setBlock2(application);
    if (userReference != null) {
      message.setBlock3(new SwiftBlock3(new ArrayList<>(List.of(new Tag("108", userReference)))));
    }
    message.setBlock4(block);
    return text(message);
  }

  static String text(SwiftMessage message) {
    StringWriter text = new StringWriter(1024);
    SwiftWriter.writeMessage(message, text);
    return text.toString();
  }

  /** Field 108 of block 3. Writes nothing for null. */
  FinBuilder userReference(@Nullable String reference) {
    userReference = reference == null ? null : FinValues.reference(reference);
    return this;
  }

  public FinBuilder start(String sequence) {
    open.push(sequence);
    return field("16R", sequence);
  }

  public FinBuilder end() {
    return field("16S", open.pop());
  }

  public FinBuilder field(String tag, String value) {
    return field(tag, List.of(value));
  }

  /**
   * Every value is added here, so this is the last check against text that would inject a field.
   */
  public FinBuilder field(String tag, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isEmpty()
          || CharacterSet.firstOutside(line) >= 0
          || (i > 0 && LineWrapper.isDelimiter(line.charAt(0)))) {
        throw new IllegalArgumentException(
            "field " + tag + " of " + type() + " cannot be written in FIN");
      }
    }
    block.append(new Tag(tag, String.join("\r\n", lines)));
    return this;
  }

  /** Whether a field that takes FIN's wider Z set can hold the text as it is. */
  static boolean fitsZSet(String text) {
    return text.chars()
            .allMatch(c -> c == '\n' || CharacterSet.contains(c) || Z_SIGNS.indexOf(c) >= 0)
        && text.lines()
            .skip(1)
            .noneMatch(line -> line.isEmpty() || LineWrapper.isDelimiter(line.charAt(0)));
  }

  /** A field of the Z set, with LF between the value's lines. */
  FinBuilder zField(String tag, String value) {
    if (!fitsZSet(value)) {
      throw new IllegalArgumentException(
          "field " + tag + " of " + type() + " cannot be written in FIN");
    }
    block.append(new Tag(tag, value.stripTrailing().replace("\n", "\r\n")));
    return this;
  }

  /** A party's own code, such as a proprietary type of transaction, goes under our scheme. */
  public FinBuilder field(String tag, String qualifier, String value) {
    boolean proprietary =
        RELAYED_CODES.contains(qualifier)
            && CodeLists.of(type, tag, qualifier)
                .filter(codes -> !codes.contains(value))
                .isPresent();
    String scheme = proprietary ? SettlementParty.MEMBER_SCHEME : "";
    return field(tag, ":" + qualifier + "/" + scheme + "/" + value);
  }

  /** Writes nothing for blank text. */
  FinBuilder narrative(String tag, String qualifier, @Nullable String text, int maxLines) {
    return lines(tag, qualifier, LineWrapper.lines(requireNonNullElse(text, ""), maxLines));
  }

  /** A member's own narrative, in a 70E. */
  FinBuilder memberText(String qualifier, @Nullable String text) {
    return lines(
        "70E", qualifier, LineWrapper.whole(requireNonNullElse(text, ""), FinLines.TEXT_LINES));
  }

  FinBuilder indicator(Indicator indicator) {
    return field("22F", ":" + indicator);
  }

  /** Writes nothing for no lines. */
  public FinBuilder lines(String tag, String qualifier, List<String> text) {
    List<String> lines = new ArrayList<>(text);
    if (lines.isEmpty()) {
      return this;
    }
    lines.set(0, ":" + qualifier + "//" + lines.get(0));
    return field(tag, lines);
  }

  public FinBuilder reference(String qualifier, String reference) {
    return field("20C", qualifier, FinValues.reference(reference));
  }

  /** Writes nothing for null, as do the methods for a date, an amount and an account. */
  FinBuilder link(String qualifier, @Nullable String reference) {
    return reference == null ? this : start("LINK").reference(qualifier, reference).end();
  }

  public FinBuilder date(String qualifier, @Nullable LocalDate date) {
    return date == null ? this : field("98A", qualifier, FinValues.date(date));
  }

  FinBuilder amount(String qualifier, @Nullable Money amount) {
    return amount == null ? this : field("19A", qualifier, FinValues.money(amount));
  }

  FinBuilder quantity(String qualifier, Quantity quantity) {
    return field("36B", qualifier, FinValues.quantity(quantity));
  }

  public FinBuilder account(@Nullable String account) {
    return account == null ? this : field("97A", "SAFE", FinValues.account(account));
  }

  FinBuilder security(SecurityId security) {
    List<String> lines = new ArrayList<>();
    if (security.isin() != null) {
      lines.add("ISIN " + security.isin());
    }
    if (security.ticker() != null) {
      lines.add(FinValues.ticker(security.ticker()));
    }
    return field("35B", lines);
  }

  FinBuilder direction(Movement movement, Payment payment) {
    return field("22H", "REDE", movement == Movement.RECEIVE ? "RECE" : "DELI")
        .field("22H", "PAYM", payment == Payment.FREE ? "FREE" : "APMT");
  }

  /** The letter's reference, the function and the time it was prepared. */
  FinBuilder identification(Letter letter, String function) {
    return reference("SEME", letter.reference())
        .field("23G", function)
        .field("98C", "PREP", FinValues.dateTime(letter.at()));
  }
}
