package boveda.messages.mx;

import boveda.messages.mx.binding.ElementBuilder;
import boveda.messages.mx.out.Envelope;
import boveda.messages.mx.out.NoticeDocuments;
import boveda.messages.writing.Draft;
import boveda.messages.writing.NoticeWriter;
import boveda.messages.writing.Written;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.model.Bic;
import boveda.settlement.query.StatusAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes notices as ISO 20022 messages of 2025: an AppHdr and a Document under one root. */
public final class MxWriter implements NoticeWriter {
  private final Bic depository;

  public MxWriter(Bic depository) {
    this.depository = depository;
  }

  @Override
  public Optional<Written> write(Letter letter) {
    return NoticeDocuments.document(letter).map(body -> written(letter, body));
  }

  private Written written(Letter letter, ElementBuilder body) {
    Envelope envelope = new Envelope(depository, letter.reference(), letter.at());
    Bic bic = letter.bic();
    String text;
    if (bic == null) {
      text = envelope.to(letter.recipient(), body);
    } else if (letter.notice() instanceof StatusAnswer answer && answer.request() != null) {
      text = envelope.answering(bic, body, answer.request(), "sese.021");
    } else {
      text = envelope.to(bic, body);
    }
    return new Written(body.definition().name(), "xml", text);
  }

  /**
   * The reference is in the header and, in a report of cash, in the group header too. Values are
   * escaped, so the first of each tag is the message's own.
   */
  @Override
  public Optional<Draft> draft(Letter unnumbered) {
    return write(unnumbered)
        .map(
            written -> {
              List<String> pieces = new ArrayList<>();
              String rest = written.text();
              for (String tag : List.of("<BizMsgIdr>", "<MsgId>")) {
                int at = rest.indexOf(tag + unnumbered.reference());
                if (at >= 0) {
                  pieces.add(rest.substring(0, at + tag.length()));
                  rest = rest.substring(at + tag.length() + unnumbered.reference().length());
                }
              }
              pieces.add(rest);
              String type = written.type();
              return letter -> new Written(type, "xml", String.join(letter.reference(), pieces));
            });
  }

  @Override
  public Set<Class<? extends Notice>> notices() {
    return NoticeDocuments.notices();
  }

  @Override
  public String markedAsRepeat(String text) {
    return Envelope.markedAsRepeat(text);
  }

  /** Loads the bindings that the first answers need. It may run while other threads write. */
  public void warmUp() {
    write(WarmUp.status());
    NoticeDocuments.warmUp();
  }
}
