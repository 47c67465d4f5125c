package boveda.messages.mt.write;

import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.model.Bic;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.Digits;
import com.prowidesoftware.swift.model.SwiftBlock1;
import com.prowidesoftware.swift.model.SwiftBlock4;
import com.prowidesoftware.swift.model.SwiftBlockUser;
import com.prowidesoftware.swift.model.SwiftMessage;
import com.prowidesoftware.swift.model.Tag;
import java.util.regex.Pattern;

/** FIN's negative acknowledgement, for input that has no reference to answer by. */
public record Nak(Letter letter, Unreadable unreadable) implements OutgoingFin {
  private static final Pattern CODE = Pattern.compile("[A-Z][A-Z0-9]{2}");
  private static final Pattern USER_REFERENCE = Pattern.compile("[A-Za-z0-9/?:().,'+ -]{1,16}");
  private static final String GENERAL_FAULT = "T31";
  private static final int MAX_LINE_NUMBER = 999;
  private static final int MAX_DETAIL_LENGTH = 400;

  @Override
  public String type() {
    return "NAK";
  }

  /** A NAK has no field for text, so the letter's reference and the cause follow in block S. */
  @Override
  public String text(Bic sender, Bic receiver) {
    String related = unreadable.related();
    String session = related != null && Digits.exactly(10, related) ? related : "0000000000";
    String code = unreadable.code();
    String error =
        (code != null && CODE.matcher(code).matches() ? code : GENERAL_FAULT)
            + Digits.padded(Math.max(0, Math.min(MAX_LINE_NUMBER, unreadable.line())), 3);
    // An envelope's reference may be longer than field 108.
    boolean inText = related != null && !USER_REFERENCE.matcher(related).matches();
    String detail =
        CharacterSet.transliterate((inText ? related + ": " : "") + unreadable.detail());

    SwiftBlock4 body = new SwiftBlock4();
    body.append(new Tag("177", FinValues.dateTime(letter.at()).substring(2, 12)));
    body.append(new Tag("451", "1"));
    body.append(new Tag("405", error));
    if (related != null && !related.equals(session) && USER_REFERENCE.matcher(related).matches()) {
      body.append(new Tag("108", related));
    }
    SwiftBlockUser details = new SwiftBlockUser("S");
    details.append(new Tag("REF", letter.reference()));
    details.append(
        new Tag("TXT", detail.substring(0, Math.min(detail.length(), MAX_DETAIL_LENGTH))));

    SwiftMessage message = new SwiftMessage(false);
    message.setBlock1(new SwiftBlock1("F21" + HeaderBlocks.terminal(receiver, 'A') + session));
    message.setBlock4(body);
    message.addUserBlock(details);
    return FinBuilder.text(message);
  }
}
