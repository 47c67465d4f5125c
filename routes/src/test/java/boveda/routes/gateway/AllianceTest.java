package boveda.routes.gateway;

import static boveda.routes.gateway.Openssl.openssl;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import boveda.adapters.dropfolder.DropFolder;
import boveda.messages.alliance.DataPduWriter;
import boveda.routes.Cli;
import boveda.settlement.model.Party;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** DataPDUs in and signed ones out, on a running gateway that requires signatures. */
class AllianceTest {
  private static final String CEDROS_KEY = "Abcdefgh12345678Ijklmnop87654321";
  private static final String SALE =
      Cli.read(Cli.ROOT.resolve("samples/member/sale.fin")).replaceAll("\r?\n", "\r\n");

  @TempDir static Path folder;
  private static Path home;
  private static Bank encino;
  private static RunningGateway running;

  @BeforeAll
  static void start() throws IOException {
    home = folder.resolve("home");
    encino = new Bank(folder.resolve("encino"));
    Cli.output("init", home, "--market", Cli.ROOT.resolve("samples/market"));
    Bank.install(
        "file-bridge.yaml", home, Map.of("/srv/bank", encino.root().toString(), "14001", "14003"));
    Cli.output(
        "credentials",
        "register",
        home,
        "14001",
        write("cedro.key", CEDROS_KEY.replace("8I", "8\nI")));
    try (RunningGateway before = new RunningGateway(home, "2026-03-02T09:00")) {
      choose("14001", "envelope=alliance-file", "signature=lau");
      choose("14002", "envelope=alliance", "signature=cms");
      choose("14003", "envelope=alliance-file", "signature=lau");
      before.idle();
    }
    running = new RunningGateway(home, "2026-03-02T09:00");
  }

  @AfterAll
  static void stop() throws IOException {
    running.close();
  }

  private static void choose(String party, String envelope, String signature) {
    Cli.output("operate", home, "put-output-options", "party=" + party, envelope, signature);
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String withSignedPrefix(String pdu) throws Exception {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(CEDROS_KEY.getBytes(UTF_8), "HmacSHA256"));
    byte[] bytes = pdu.getBytes(UTF_8);
    return "\u001F%06d%s%s"
        .formatted(
            24 + bytes.length,
            Base64.getEncoder().encodeToString(Arrays.copyOf(mac.doFinal(bytes), 16)),
            pdu);
  }

  /** Drops a file, and gives the files that answer it. */
  private static List<Path> exchange(String party, String text, boolean cms) throws IOException {
    DropFolder drop = running.home.folderOf(Party.of(party));
    List<Path> before = Cli.files(drop.out());
    Path file = drop.in().resolve("pdus");
    if (cms) {
      DropFolder.publish(DropFolder.signatureOf(file), running.signer(party).sign(text));
    }
    DropFolder.publish(file, text);
    await().until(() -> !Files.exists(file));
    running.idle();
    return Cli.files(drop.out()).stream().filter(out -> !before.contains(out)).toList();
  }

  private static String finIn(Path pdu) {
    return new String(
        Base64.getDecoder().decode(Cli.read(pdu).replaceAll("(?s).*<Body>|</Body>.*", "")), UTF_8);
  }

  private static int verify(Path file, String option, String name) {
    return Cli.run("verify-message", file, option, folder.resolve(name)).exit();
  }

  private static String purchase(String reference) {
    String document =
        Cli.read(Cli.ROOT.resolve("samples/member/purchase.xml")).replaceFirst("<\\?xml.*", "");
    return "<DataPDU xmlns=\"urn:swift:saa:xsd:saa.2.0\"><Header><Message><Format>MX</Format><Sender><DN>o=ceibmxmm,o=swift</DN></Sender></Message></Header><Body>"
        + document.replace("CEI-2", reference)
        + "</Body></DataPDU>";
  }

  @Test
  void twoMembersTradeInDataPdusAndEachVerifiesItsOwnAnswers() throws Exception {
    String sale = DataPduWriter.around(SALE).orElseThrow();
    String others = sale.replace("CEDRMXMM", "ENCIMXMM");
    List<Path> answers =
        exchange(
            "14001",
            withSignedPrefix(sale).replace("2.0.6", "2.0.7")
                + withSignedPrefix(others)
                + withSignedPrefix(sale),
            false);
    assertThat(answers)
        .extracting(answer -> finIn(answer).replaceAll("\\s+", " "))
        .satisfiesExactly(
            altered -> assertThat(altered).contains("REJT", "LAU signature does not match"),
            foreign -> assertThat(foreign).contains("REJT", "ENCIMXMMXXX"),
            own -> assertThat(own).contains("PACK"));
    assertThat(answers).allMatch(answer -> verify(answer, "--lau-key", "cedro.key") == 0);

    Path repeat =
        exchange("14001", withSignedPrefix(sale.replace(">false<", ">true<")), false).get(0);
    assertThat(Cli.read(repeat)).contains("<IsPossibleDuplicate>true");
    assertThat(verify(repeat, "--lau-key", "cedro.key")).isZero();
    write("other.key", "x".repeat(32));
    assertThat(verify(repeat, "--lau-key", "other.key")).isOne();

    running.drain("14002");
    running.send("14002", purchase("CEI-2"));
    JMSContext client = running.client("14002");
    try (JMSConsumer queue = client.createConsumer(client.createQueue("boveda.out.14002"))) {
      Message status = queue.receive(30_000);
      assertThat(status.getBody(String.class)).contains("<MessageIdentifier>sese.024", "<Mtchd");
      write("status.xml.p7s", status.getStringProperty("signature"));
      write("ca.pem", Cli.output("signing-key", "show", home));
      assertThat(
              verify(write("status.xml", status.getBody(String.class)), "--certificate", "ca.pem"))
          .isZero();
      assertThat(
              verify(
                  write("status.xml", status.getBody(String.class) + " "),
                  "--certificate",
                  "ca.pem"))
          .isOne();
    }
    assertThat(running.report("instructions")).containsOnlyOnce("14001,CED-1,pending-settlement");
  }

  @Test
  void opensslVerifiesFilesFromBeforeAndAfterARollOver() throws Exception {
    assumeTrue(openssl(folder, "version"), "openssl is not installed");
    String unmatched = purchase("CEI-3").replace("10000", "7");
    write("old.pem", Cli.output("signing-key", "show", home));
    write("new.pem", Cli.output("signing-key", "prepare", home));
    Path first = exchange("14002", unmatched, true).get(0);
    Cli.output("signing-key", "activate", home);
    Path repeat = exchange("14002", unmatched, true).get(0);
    write("all.pem", Cli.output("signing-key", "show", home));

    assertThat(Cli.read(repeat)).contains("<IsPossibleDuplicate>true", "<PssblDplct>true");
    String command = "cms -verify -binary -inform DER -in %1$s.p7s -content %1$s -CAfile %2$s.pem";
    for (String trusted : List.of("old", "new", "all")) {
      assertThat(openssl(folder, command.formatted(first, trusted)))
          .isEqualTo(!trusted.equals("new"));
      assertThat(openssl(folder, command.formatted(repeat, trusted)))
          .isEqualTo(!trusted.equals("old"));
    }
    assertThat(verify(first, "--certificate", "all.pem")).isZero();
    assertThat(verify(first, "--certificate", "new.pem")).isOne();
  }

  @Test
  void messagesWaitForAKeyAndARouteSignsWhatItMarksAndThenReportsANak() throws Exception {
    Files.writeString(encino.inbox(), "a file where the folder should be");
    running.send("14003", Cli.sample("alliance", "deliveries.xml"));
    running.awaitHealth("200 .*messages for 14003 wait: it has no LAU key.*");
    write("encino.key", Cli.output("credentials", "issue", home, "14003", "--kind", "lau"));
    running.awaitHealth("200 .*boveda://out/14003 is failing.*");
    Files.delete(encino.inbox());
    await().until(() -> encino.received().size() == 2);

    assertThat(encino.received())
        .allMatch(text -> text.startsWith("\u001F") && text.contains("<IsPossibleDuplicate>true"));
    assertThat(Cli.files(encino.inbox()))
        .allMatch(file -> verify(file, "--lau-key", "encino.key") == 0);
    String order = running.drain("euroclear").get(0);
    running.send(
        "euroclear", "{1:F21INDEMXMMAXXX0001000001}{4:{177:2603020900}{451:1}{405:H50}}" + order);
    await().until(() -> running.report("exceptions").contains("to euroclear got a NAK (H50)"));
    assertThat(running.drain("euroclear")).isEmpty();
  }
}
