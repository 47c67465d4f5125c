package boveda.messages.mx.out;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementBuilder;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Party;
import com.prowidesoftware.swift.model.mx.dic.BusinessApplicationHeaderV04Impl;
import java.time.LocalDateTime;

/** Puts a business application header and a Document under one root. */
public record Envelope(Bic sender, String messageId, LocalDateTime at) {
  private static final Definition HEADER =
      Definition.of("head.001", "AppHdr", BusinessApplicationHeaderV04Impl.class);
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final String CREATED = "</CreDt>";
  private static final String REPEAT = "\n    <PssblDplct>true</PssblDplct>";

  public String to(Bic receiver, ElementBuilder body) {
    return around(header(body).put("To/FIId/FinInstnId/BICFI", receiver), body);
  }

  /** To a party that has no BIC. */
  public String to(Party receiver, ElementBuilder body) {
    return around(header(body).put("To/FIId/FinInstnId/Othr/Id", receiver), body);
  }

  /** For an answer whose Document has no place for its request, which the header then quotes. */
  public String answering(Bic receiver, ElementBuilder body, String request, String requestType) {
    ElementBuilder header = header(body).put("To/FIId/FinInstnId/BICFI", receiver);
    header
        .at("Rltd")
        .put("Fr/FIId/FinInstnId/BICFI", receiver)
        .put("To/FIId/FinInstnId/BICFI", sender)
        .id("BizMsgIdr", request)
        .put("MsgDefIdr", requestType)
        .put("CreDt", at);
    return around(header, body);
  }

  /** A Document with no header. */
  public static String bare(ElementBuilder body) {
    StringBuilder out = new StringBuilder(DECLARATION);
    body.print(out, 0);
    return out.append('\n').toString();
  }

  /** Values are escaped, so the first such tag in our own text is the header's. */
  public static String markedAsRepeat(String text) {
    int created = text.indexOf(CREATED);
    int after = created + CREATED.length();
    return created < 0 || text.startsWith(REPEAT, after)
        ? text
        : text.substring(0, after) + REPEAT + text.substring(after);
  }

  private ElementBuilder header(ElementBuilder body) {
    return ElementBuilder.of(HEADER)
        .put("Fr/FIId/FinInstnId/BICFI", sender)
        .id("BizMsgIdr", messageId)
        .put("MsgDefIdr", body.definition().id())
        .put("CreDt", at);
  }

  private static String around(ElementBuilder header, ElementBuilder body) {
    StringBuilder out = new StringBuilder(2048).append(DECLARATION).append("\n<Envelope>");
    header.print(out, 1);
    body.print(out, 1);
    return out.append("\n</Envelope>\n").toString();
  }
}
