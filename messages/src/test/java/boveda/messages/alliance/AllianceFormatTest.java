package boveda.messages.alliance;

import static boveda.messages.Samples.INBOUND;
import static boveda.messages.Samples.command;
import static boveda.messages.Samples.one;
import static boveda.messages.Samples.problems;
import static boveda.messages.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Samples;
import boveda.messages.fuzz.MessageFuzzing;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.model.Bic;
import boveda.settlement.transmission.TransmissionReport;
import boveda.settlement.transmission.TransmissionStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllianceFormatTest {
  private static final String FIN = Samples.fin();
  private static final String BLOCK_4 =
      FIN.substring(FIN.indexOf("{4:") + 3, FIN.indexOf("\r\n-}"));
  private static final String XML = Samples.xml();
  private static final String ISO_BODY =
      XML.substring(XML.indexOf("<AppHdr"), XML.indexOf("</Envelope>"));
  private static final String MT = pdu(message("fin.541", "MT"), base64(BLOCK_4));
  private static final String MX = pdu(message("sese.023.001.12", "MX"), ISO_BODY);
  private static final String NAK =
      "{1:F21INDEMXMMAXXX0001000001}{4:{177:2604070930}{451:1}{405:T13005}}";
  private static final String OURS =
      "{1:F01INDEMXMMAXXX0001000001}{2:I541MGTCBEBEXXXXN}{4:\r\n:16R:GENL\r\n:20C::SEME//0000000007\r\n-}";

  private static String pdu(String header, String body) {
    return "<?xml version=\"1.0\"?>\n<DataPDU xmlns=\"urn:swift:saa:xsd:saa.2.0\">\n<Header>"
        + header
        + "</Header>\n<Body>"
        + body
        + "</Body></DataPDU>";
  }

  private static String message(String type, String format) {
    return "<Message><SenderReference>OUTER-1</SenderReference><MessageIdentifier>"
        + type
        + "</MessageIdentifier><Format>"
        + format
        + "</Format><Sender><BIC12>SUREMXMMAXXX</BIC12></Sender>"
        + "<Receiver><BIC12>INDEMXMMXXXX</BIC12></Receiver>"
        + "<NetworkInfo><IsPossibleDuplicate>false</IsPossibleDuplicate></NetworkInfo></Message>";
  }

  private static String base64(String text) {
    return Base64.getMimeEncoder().encodeToString(text.getBytes(UTF_8));
  }

  private static String prefixed(String pdu) {
    return "\u001F%06d%s%s".formatted(24 + pdu.getBytes(UTF_8).length, "\0".repeat(24), pdu);
  }

  @Test
  void aMessageIsTheSameInItsEnvelopeAsOutOfIt() {
    for (String body :
        List.of(BLOCK_4, BLOCK_4.strip(), BLOCK_4 + "\r\n-", "{4:" + BLOCK_4 + "\r\n-}", FIN)) {
      assertThat(one(pdu(message("fin.541", "MT"), base64(body))).submission())
          .isEqualTo(one(FIN).submission());
    }
    assertThat(one(MX).submission()).isEqualTo(one(XML).submission());
    assertThat(one(prefixed(MX)).submission()).isEqualTo(one(XML).submission());
    assertThat(command(one(MT))).isInstanceOf(Instruct.class);
  }

  @Test
  void theEnvelopeNamesTheSenderOfADocumentWithNoHeader() {
    String sender = "<DN>ou=tes,o=otromxmm,o=swift</DN>";
    Reading reading =
        one(
            pdu(message("sese.023.001.12", "MX"), ISO_BODY.substring(ISO_BODY.indexOf("<Document")))
                .replace("<BIC12>SUREMXMMAXXX</BIC12>", sender));

    assertThat(reading.submission().header().sender()).isEqualTo(Bic.of("OTROMXMMTES"));
  }

  @Test
  void theDuplicateFlagAndAnotherReferenceAreListedAndLeaveTheFingerprint() {
    Reading marked = one(MT.replace(">false<", ">true<"));

    assertThat(marked.passedOver())
        .extracting(Problem::field)
        .contains("IsPossibleDuplicate", "SenderReference");
    assertThat(marked.submission()).isEqualTo(one(MT).submission());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MX | SUREMXMMAXXX | OTROMXMMAXXX | the message inside names SUREMXMMXXX
          MX | INDEMXMMXXXX | OTROMXMMXXXX | the message inside names INDEMXMMXXX
          MX | <MessageIdentifier>sese.023 | <MessageIdentifier>sese.020 | the Body holds sese.023
          MX | </Body> | <Document/></Body> | a Body holds one Document
          MX | </Body> | </Body><Body/> | once each
          MX | </Header> | <Message/></Header> | expected one Message
          MX | Message> | SessionStatus> | expected one Message
          MT | SUREMXMMAXXX | SURE | expected a BIC12
          MT | </Sender> | </Sender><Sender/> | a header has only one
          MT | >false< | >perhaps< | expected true or false
          MT | >MT< | >File< | expected MT, MX or AnyXML
          MT | fin.541 | 541 | needs a MessageIdentifier
          MT | <Body> | <Body>? | Base64
          MT | </NetworkInfo> | <FINNetworkInfo><FINUserHeader>{119:COV}</FINUserHeader></FINNetworkInfo></NetworkInfo> | 119
          MT | </DataPDU> | '' | stops before the end
          """)
  void aFaultOfTheEnvelopeBooksNothing(
      String format, String place, String replacement, String cause) {
    Reading reading = one((format.equals("MT") ? MT : MX).replace(place, replacement));

    assertThat(problems(reading)).contains(cause);
    assertThat(reading.submission().command()).isNotInstanceOf(Instruct.class);
  }

  @Test
  void aBodyHoldsOneFinMessageAndItsRefusalQuotesTheEnvelope() {
    Reading reading = one(pdu(message("fin.541", "MT"), base64(FIN + FIN)));

    assertThat(((Unreadable) reading.submission().command()).related()).isEqualTo("OUTER-1");
  }

  @Test
  void aBadDataPduCostsOnlyItself() {
    String cut = prefixed(MT).substring(0, 200);
    String miscounted = prefixed(MT) + "x";
    assertThat(read(prefixed(MX) + "\r\n" + cut + miscounted + prefixed(MT + MT) + prefixed(MT)))
        .extracting(Reading::ok)
        .containsExactly(true, false, false, false, true);
    assertThat(read(MT + "\n" + MX.substring(0, 400) + XML + MT))
        .extracting(Reading::ok)
        .containsExactly(true, false, true, true);
    assertThat(read(prefixed(MT) + prefixed(MT)).get(1).line()).isEqualTo((int) MT.lines().count());
  }

  @Test
  void aFileThatIsStillBeingWrittenIsNoticed() throws IOException {
    byte[] whole = (prefixed(MT) + prefixed(MX)).getBytes(UTF_8);

    assertThat(INBOUND.endsMidMessage(Source.of("", whole))).isFalse();
    assertThat(INBOUND.endsMidMessage(Source.of("", Arrays.copyOf(whole, whole.length - 3))))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TransmissionReport | NetworkDeliveryStatus | NetworkAcked | | ACKED | ''
          TransmissionReport | NetworkDeliveryStatus | NetworkNacked | {451:1}{405:H50} | NAKED | H50
          TransmissionReport | NetworkDeliveryStatus | NetworkNacked | <Code>Sw.X</Code><Text>bad</Text> | NAKED | Sw.X: bad
          TransmissionReport | NetworkDeliveryStatus | NetworkRejectedLocally | | NAKED | NetworkRejectedLocally
          DeliveryReport | ReceiverDeliveryStatus | RcvDelivered | | DELIVERED | ''
          DeliveryReport | ReceiverDeliveryStatus | RcvAborted | | UNDELIVERED | RcvAborted
          MessageStatus | IsSuccess | false | | NAKED | refused by the interface
          HistoryReport | ReportingApplication | Other | | SENT | ''
          """)
  void aReportIsNeverTheMessageInItsBody(
      String name,
      String element,
      String value,
      String contents,
      TransmissionStatus status,
      String error) {
    String header =
        "<%1$s><SenderReference>R1</SenderReference><%2$s>%3$s</%2$s><Interventions><Intervention><Contents>%4$s</Contents></Intervention></Interventions></%1$s>"
            .formatted(name, element, value, contents == null ? "" : contents);
    TransmissionReport expected =
        new TransmissionReport(List.of("R1", "0000000007"), null, status, error);

    assertThat(command(one(pdu(header, base64(OURS))))).isEqualTo(expected);
    String batch =
        ("<Batch>" + pdu(header, ISO_BODY) + MX + "</Batch>")
            .replace("<?xml version=\"1.0\"?>", "");
    assertThat(read(batch)).extracting(Reading::type).containsExactly(name, "sese.023");
  }

  @Test
  void aReportWithAnUnknownStatusIsRefused() {
    String header =
        "<TransmissionReport><NetworkDeliveryStatus>Lost</NetworkDeliveryStatus></TransmissionReport>";

    assertThat(one(pdu(header, ISO_BODY)).submission().command()).isInstanceOf(Unreadable.class);
  }

  @Test
  void aFinAcknowledgementIsAReportOnlyOnAMessageOfTheDepositorys() {
    String ack = NAK.replace("{451:1}{405:T13005}", "{451:0}");

    assertThat(command(one(NAK + OURS)))
        .isEqualTo(
            new TransmissionReport(
                List.of("0000000007"), null, TransmissionStatus.NAKED, "T13 at 005"));
    assertThat(command(one(ack + OURS)))
        .isEqualTo(
            new TransmissionReport(List.of("0000000007"), null, TransmissionStatus.ACKED, ""));
    assertThat(command(one(NAK))).isInstanceOf(TransmissionReport.class);
    assertThat(command(one(ack + FIN))).isInstanceOf(Instruct.class);
  }

  @Test
  void whatIsWrittenIsReadBack() {
    for (String bare : List.of(FIN, XML)) {
      assertThat(one(DataPduWriter.around(bare).orElseThrow()).submission())
          .isEqualTo(one(bare).submission());
    }
    assertThat(DataPduWriter.around(Samples.DEPOSIT)).isEmpty();
  }

  @Test
  void damagedBytesNeverThrow() throws IOException {
    Random random = new Random(17);
    String signed = prefixed(MT).replace("\0".repeat(24), "A".repeat(22) + "==");
    String report =
        pdu(
            "<TransmissionReport><NetworkDeliveryStatus>NetworkNacked</NetworkDeliveryStatus></TransmissionReport>",
            base64(OURS));
    List<String> seeds = List.of(MT + MX, signed + prefixed(MX), report, NAK + OURS);
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = seeds.get(round % seeds.size()).getBytes(UTF_8);
      int at = random.nextInt(bytes.length);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] = (byte) random.nextInt(256);
        case 1 -> bytes = Arrays.copyOf(bytes, at);
        default ->
            System.arraycopy(
                bytes,
                random.nextInt(bytes.length - 40),
                bytes,
                at,
                Math.min(40, bytes.length - at));
      }
      MessageFuzzing.fuzzerTestOneInput(bytes);
    }
  }
}
