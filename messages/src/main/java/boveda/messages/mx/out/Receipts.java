package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.messages.mx.binding.IsoTexts;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Refused;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.model.Reason;
import boveda.settlement.query.NotResent;
import boveda.settlement.query.ResendReceipt;
import com.prowidesoftware.swift.model.mx.dic.ReceiptAcknowledgementV01;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Receipts for input that cannot be read, for requests and for notices that cannot be written
 * (admi.007).
 */
final class Receipts {
  static final Definition RECEIPT =
      Definition.of("admi.007", "RctAck", ReceiptAcknowledgementV01.class);

  private Receipts() {}

  static ElementBuilder unreadable(Letter letter, Unreadable unreadable) {
    return receipt(letter, unreadable.related(), "RJCT", unreadable.detail());
  }

  /** The refusal of a camt.060 or an admi.006. */
  static ElementBuilder refused(Letter letter, Refused refused) {
    return receipt(
        letter,
        refused.reference(),
        "RJCT",
        refused.reasons().stream().map(Reason::text).collect(Collectors.joining("; ")));
  }

  /** A report for each run of messages that an admi.006 did not get. */
  static ElementBuilder notResent(Letter letter, ResendReceipt receipt) {
    NotResent notice = receipt.content();
    ElementBuilder body = empty(letter);
    notice
        .messages()
        .forEach(
            run ->
                report(
                    body,
                    notice.reference(),
                    run.archive() != null ? "ARCH" : "HELD",
                    run.describe()));
    return body;
  }

  /** Replaces a notice with a figure that its own message cannot hold. */
  static ElementBuilder unwritable(Letter letter, String cause) {
    String notice = letter.notice().getClass().getSimpleName();
    return receipt(
        letter,
        null,
        "NARR",
        "Ask the operator for this " + notice + ", which ISO 20022 cannot carry: " + cause);
  }

  private static ElementBuilder receipt(
      Letter letter, @Nullable String related, String status, String text) {
    return report(empty(letter), related, status, text);
  }

  private static ElementBuilder empty(Letter letter) {
    return ElementBuilder.of(RECEIPT)
        .put("MsgId/MsgId", letter.reference())
        .put("MsgId/CreDtTm", letter.at());
  }

  /** A description holds 140 characters, so a longer one continues in further reports. */
  private static ElementBuilder report(
      ElementBuilder body, @Nullable String related, String status, String text) {
    List<String> pieces = IsoTexts.pieces(text, 140, 4);
    for (String piece : pieces.isEmpty() ? List.of("") : pieces) {
      body.at("Rpt")
          .id("RltdRef/Ref", related)
          .put("ReqHdlg/StsCd", status)
          .text("ReqHdlg/Desc", piece, 140);
    }
    return body;
  }
}
