package boveda.messages.alliance;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.mt.read.AcknowledgementReader;
import boveda.settlement.model.Bic;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts a message that the depository has written into a DataPDU. All that the header says comes
 * from the message, so the same message always gives the same DataPDU. Values are copied from FIN's
 * X set or from XML, and need no escaping.
 */
public final class DataPduWriter {
  private static final String START =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <DataPDU xmlns="%s">
        <Revision>2.0.6</Revision>
      """
          .formatted(DataPdu.NAMESPACE);

  private static final String MESSAGE =
      """
        <Header>
          <Message>
            <SenderReference>%s</SenderReference>
            <MessageIdentifier>%s</MessageIdentifier>
            <Format>%s</Format>
            <SubFormat>%s</SubFormat>
            <Sender><BIC12>%s</BIC12><FullName><X1>%s</X1></FullName></Sender>
            <Receiver><BIC12>%s</BIC12><FullName><X1>%s</X1></FullName></Receiver>
            <NetworkInfo><IsPossibleDuplicate>%s</IsPossibleDuplicate>%s</NetworkInfo>
          </Message>
        </Header>
        <Body>%s</Body>
      </DataPDU>
      """;

  private static final String USER_HEADER =
      "<FINNetworkInfo><FINUserHeader>%s</FINUserHeader></FINNetworkInfo>";

  private static final String REPORT =
      """
        <Header>
          <TransmissionReport>
            <SenderReference>%s</SenderReference>
            <NetworkDeliveryStatus>NetworkNacked</NetworkDeliveryStatus>
            <NetworkInfo><IsPossibleDuplicate>%s</IsPossibleDuplicate></NetworkInfo>
            <Interventions>
              <Intervention>
                <IntvCategory>TransmissionReport</IntvCategory>
                <Contents>%s</Contents>
              </Intervention>
            </Interventions>
          </TransmissionReport>
        </Header>
      </DataPDU>
      """;

  private static final Pattern FIN =
      Pattern.compile(
          "\\{1:F01(?<own>.{12}).{10}}\\{2:(?:I(?<sent>...)(?<to>.{12})"
              + "|O(?<delivered>...).{10}(?<from>.{12}))[^}]*+}"
              + "(?:\\{3:(?<user>(?:\\{[^{}]*+})*+)})?\\{4:");
  private static final Pattern NAK_REFERENCE =
      Pattern.compile("(?:^\\{1:F21.{12}(?!0{10})|\\{108:|\\{REF:)([^}]++)}");
  private static final Pattern ISO_HEADER =
      Pattern.compile(
          "(?s)<Envelope>.*?<Fr>.*?<BICFI>(?<from>[^<]++).*?<To>.*?<BICFI>(?<to>[^<]++)"
              + ".*?<BizMsgIdr>(?<id>[^<]++).*?<MsgDefIdr>(?<type>[^<]++)");
  private static final String FIN_REPEAT = "{PDE:";
  private static final String FLAG = "<IsPossibleDuplicate>";

  private DataPduWriter() {}

  /** Empty for what Alliance does not carry: JSON, CSV, or a message to a party with no BIC. */
  public static Optional<String> around(String message) {
    if (message.startsWith("{1:F21")) {
      return nak(message);
    }
    return message.startsWith("<?xml") ? iso20022(message) : fin(message);
  }

  /** Whether this class wrote the text. */
  public static boolean wrote(String text) {
    return text.startsWith(START);
  }

  /** An unsigned DataPDU of ours, with its header marked as a possible duplicate. */
  public static String markedAsRepeat(String pdu) {
    return pdu.replaceFirst(FLAG + "false", FLAG + "true");
  }

  private static Optional<String> fin(String message) {
    Matcher headers = FIN.matcher(message);
    int end = message.lastIndexOf("\r\n-}");
    if (!headers.lookingAt() || end < headers.end()) {
      return Optional.empty();
    }
    boolean input = headers.group("sent") != null;
    String text = message.substring(headers.end(), end);
    return Optional.of(
        message(
            new Header(
                AcknowledgementReader.referenceIn(text),
                "fin." + headers.group(input ? "sent" : "delivered"),
                "MT",
                input ? "Input" : "Output",
                bicOf(headers.group(input ? "own" : "from")),
                bicOf(headers.group(input ? "to" : "own")),
                message.indexOf(FIN_REPEAT, end) >= 0,
                headers.group("user")),
            Base64.getEncoder().encodeToString(text.getBytes(UTF_8))));
  }

  private static Optional<String> iso20022(String message) {
    int headerEnd = message.indexOf("</AppHdr>");
    Matcher header = ISO_HEADER.matcher(message).region(0, Math.max(0, headerEnd));
    if (!header.find()) {
      return Optional.empty();
    }
    return Optional.of(
        message(
            new Header(
                header.group("id"),
                header.group("type"),
                "MX",
                "Input",
                Bic.of(header.group("from")),
                Bic.of(header.group("to")),
                message.lastIndexOf("<PssblDplct>true", headerEnd) >= 0,
                null),
            message.substring(
                    header.start() + "<Envelope>".length(), message.lastIndexOf("</Envelope>"))
                + "  "));
  }

  /** It quotes what the NAK has of the refused message or, failing that, its own reference. */
  private static Optional<String> nak(String nak) {
    Matcher reference = NAK_REFERENCE.matcher(nak);
    return reference.find()
        ? Optional.of(START + REPORT.formatted(reference.group(1), nak.contains(FIN_REPEAT), nak))
        : Optional.empty();
  }

  private record Header(
      String reference,
      String type,
      String format,
      String direction,
      Bic sender,
      Bic receiver,
      boolean repeat,
      @Nullable String userHeader) {}

  private static String message(Header header, String body) {
    return START
        + MESSAGE.formatted(
            header.reference(),
            header.type(),
            header.format(),
            header.direction(),
            PduBody.terminal(header.sender(), 'A'),
            header.sender(),
            PduBody.terminal(header.receiver(), 'X'),
            header.receiver(),
            header.repeat(),
            header.userHeader() == null ? "" : USER_HEADER.formatted(header.userHeader()),
            body);
  }

  private static Bic bicOf(String terminal) {
    return Bic.of(terminal.substring(0, 8) + terminal.substring(9));
  }
}
