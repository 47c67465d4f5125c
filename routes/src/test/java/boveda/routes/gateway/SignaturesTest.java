package boveda.routes.gateway;

import static boveda.routes.gateway.Openssl.openssl;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.security.Keyring;
import boveda.adapters.security.Signer;
import boveda.messages.reading.Source;
import boveda.routes.Cli;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way for a signature to be right or wrong, on each channel. */
class SignaturesTest {
  private static final String SALE = Cli.read(Cli.sample("across-standards", "sale.fin"));
  private static final Party CEDRO = Party.of("14001");
  private static final AtomicInteger NUMBERS = new AtomicInteger();

  @TempDir static Path folder;
  private static RunningGateway running;
  private static Signer cedro;
  private static Signer expired;
  private static Signer revoked;
  private static String lauKey;
  private static String revokedLauKey;

  @BeforeAll
  static void start() throws IOException {
    running = new RunningGateway(folder.resolve("home"), "2026-03-02T09:00");
    cedro = running.signer("14001");
    Keyring keyring = running.home.keyring();
    expired =
        Signer.generate(
            CEDRO, Instant.parse("2020-01-01T12:00:00Z"), Instant.parse("2021-01-01T12:00:00Z"));
    keyring.register(CEDRO, expired.certificate(), "test");
    revoked = Signer.generate(CEDRO, 1);
    Keyring.Issued lau = keyring.issueLauKey(CEDRO, "test");
    revokedLauKey = lau.secret();
    keyring.revoke(
        List.of(keyring.register(CEDRO, revoked.certificate(), "test").id(), lau.credential().id()),
        "test");
    lauKey = keyring.issueLauKey(CEDRO, "test").secret();
  }

  @AfterAll
  static void stop() throws IOException {
    running.close();
  }

  private static String newSale() {
    return SALE.replace("CED-1", "CED-" + NUMBERS.incrementAndGet());
  }

  private static String withLau(String message, String key) throws Exception {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key.getBytes(US_ASCII), "HmacSHA256"));
    byte[] signed = message.strip().replace("\r\n", "\n").replace("\n", "\r\n").getBytes(US_ASCII);
    return message.strip()
        + "{S:{MDG:"
        + HexFormat.of().withUpperCase().formatHex(mac.doFinal(signed))
        + "}}";
  }

  /** Sends a message, and gives the answers on that channel, each on one line. */
  private static String exchange(
      RunningGateway to, String party, Channel channel, String text, String signature)
      throws IOException {
    List<String> answers;
    if (channel == Channel.QUEUE) {
      to.drain(party);
      JMSContext client = to.client(party);
      (signature == null
              ? client.createProducer()
              : client.createProducer().setProperty("signature", signature))
          .send(client.createQueue("boveda.in." + party), text);
      answers = new ArrayList<>(List.of(to.receive(party)));
      answers.addAll(to.drain(party));
    } else {
      DropFolder drop = to.home.folderOf(Party.of(party));
      List<Path> before = Cli.files(drop.out());
      Path file = drop.in().resolve("message");
      if (signature == null) {
        DropFolder.publish(file, text);
      } else {
        DropFolder.publish(file, Source.of("", text.getBytes(UTF_8)), signature.getBytes(UTF_8));
      }
      await().pollInterval(Duration.ofMillis(10)).until(() -> !Files.exists(file));
      to.idle();
      answers =
          Cli.files(drop.out()).stream()
              .filter(out -> !before.contains(out))
              .map(Cli::read)
              .toList();
    }
    return String.join(" ", answers).replaceAll("\\s+", " ");
  }

  private static String exchange(Channel channel, String text, String signature)
      throws IOException {
    return exchange(running, "14001", channel, text, signature);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsNotSignedByThePartyIsRefusedAndLeavesItsReferenceFree(Channel channel)
      throws Exception {
    String sale = newSale();
    String[][] cases = {
      {sale, null, "is not signed"},
      {sale.replace("60000", "70000"), cedro.sign(sale), "the content was altered"},
      {sale, expired.sign(sale), "expired on 2021-01-01"},
      {sale, revoked.sign(sale), "which was revoked"},
      {sale, running.signer("14002").sign(sale), "not registered for 14001"},
      {sale, "MIIB no signature", "cannot be read"},
      {withLau(sale, lauKey).replace("60000", "70000"), null, "LAU signature does not match"},
      {withLau(sale, revokedLauKey), null, "which was revoked"},
      {
        withLau(sale, running.home.keyring().issueLauKey(Party.of("14002"), "test").secret()),
        null,
        "key is not 14001's"
      }
    };
    String instructions = running.report("instructions");

    for (String[] sent : cases) {
      assertThat(exchange(channel, sent[0], sent[1])).contains("{2:I548", "IPRC//REJT", sent[2]);
    }

    assertThat(running.report("instructions")).isEqualTo(instructions);
    assertThat(exchange(channel, sale, cedro.sign(sale)))
        .contains("IPRC//PACK")
        .doesNotContain("PDE");
    assertThat(exchange(channel, sale, null))
        .as("an unsigned repeat learns nothing")
        .contains("is not signed")
        .doesNotContain("PACK");
    Cli.output("verify", running.home.root());
  }

  @ParameterizedTest
  @EnumSource
  void lauSpeaksForOneMessageOfABatch(Channel channel) throws Exception {
    String batch =
        withLau(newSale(), lauKey) + "\n$\n" + newSale() + "$\n" + withLau(newSale(), lauKey);

    assertThat(exchange(channel, batch, null))
        .containsSubsequence("IPRC//PACK", "is not signed", "IPRC//PACK");
  }

  @Test
  void theRefusalIsInTheSendersStandard() throws IOException {
    assertThat(
            exchange(
                running,
                "14002",
                Channel.QUEUE,
                Cli.read(Cli.sample("across-standards", "purchase.xml")),
                null))
        .contains("sese.024", "<Rjctd>", "is not signed");
    assertThat(
            exchange(
                running,
                "14003",
                Channel.FOLDER,
                Cli.read(Cli.sample("layout-sale", "sales.txt")),
                null))
        .contains("rejected,NARR", "NAME.p7s");
    assertThat(
            exchange(
                Channel.QUEUE,
                Cli.read(Cli.sample("returned-withdrawal", "0900_14001_withdrawal.fin")),
                null))
        .contains("AG01");
    assertThat(Cli.files(running.home.folderOf(Party.of("14003")).rejected()))
        .anyMatch(file -> Cli.read(file).startsWith("the message is not signed"));
  }

  @Test
  void theCustodiansUnsignedMessageGoesToTheOperatorAndIsNotAnswered() throws IOException {
    String status = Cli.read(Cli.sample("layout-sale", "matched.fin"));

    assertThat(exchange(running, "euroclear", Channel.FOLDER, status, null)).isEmpty();
    assertThat(running.report("exceptions")).contains("MT548: the message is not signed");
  }

  @Test
  void anUnsignedDepositIsNeitherHeldForTheOpeningNorRetried() throws IOException {
    try (RunningGateway early = new RunningGateway(folder.resolve("early"), "2026-03-02T05:00")) {
      String deposit = Cli.read(Cli.sample("across-standards", "deposit.json"));
      assertThat(exchange(early, "spei", Channel.QUEUE, deposit, null)).contains("is not signed");
      early.at("2026-03-02T09:00");

      assertThat(Cli.run("operate", early.home.root(), "retry-input", "input=1").out())
          .contains("rejected: input 1 had no valid signature");
      assertThat(early.report("cash")).contains("14002,MXN,0.00");

      early.send("spei", deposit);
      assertThat(early.receive("14002")).contains("1000000.00");
    }
  }

  @Test
  void whenSignaturesAreOptionalOnlyABadOneIsRefused() throws IOException {
    try (RunningGateway lax =
        new RunningGateway(folder.resolve("lax"), "2026-03-02T09:00", "signatures", "optional")) {
      for (Channel channel : List.of(Channel.QUEUE, Channel.FOLDER)) {
        assertThat(exchange(lax, "14001", channel, newSale(), null)).contains("IPRC//PACK");
        assertThat(exchange(lax, "14001", channel, newSale(), lax.signer("14001").sign(SALE + " ")))
            .contains("IPRC//REJT", "altered");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rsa:2048,DER,-nosmimecap",
    "rsa:2048,PEM,-noattr",
    "ec -pkeyopt ec_paramgen_curve:P-256,PEM,-nocerts"
  })
  void whatOpensslSignsIsTakenAndKeptAsEvidence(
      String key, String form, String option, @TempDir Path own) throws Exception {
    assumeTrue(openssl(own, "version"), "openssl is not installed");
    Path sale = Files.writeString(own.resolve("sale.fin"), newSale());
    assertThat(
            openssl(
                own,
                "req -x509 -nodes -subj /CN=Cedro -keyout key.pem -out cert.pem -newkey " + key))
        .isTrue();
    assertThat(
            openssl(
                own,
                "cms -sign -binary -in sale.fin -signer cert.pem -inkey key.pem -out sale.p7s -outform "
                    + form
                    + " "
                    + option))
        .isTrue();
    Cli.output("credentials", "register", running.home.root(), "14001", own.resolve("cert.pem"));
    byte[] signature = Files.readAllBytes(own.resolve("sale.p7s"));
    DropFolder drop = running.home.folderOf(CEDRO);

    DropFolder.publish(drop.in().resolve("sale.fin"), Source.of(sale), signature);
    Cli.output(
        "send",
        Files.writeString(own.resolve("next.fin"), newSale()),
        "--folder",
        drop.in(),
        "--key",
        own.resolve("key.pem"),
        "--certificate",
        own.resolve("cert.pem"));
    await().until(() -> !Files.exists(drop.in().resolve("next.fin")));
    running.idle();

    assertThat(
            running
                .report("inputs")
                .lines()
                .filter(line -> line.matches(".*,(sale|next)\\.fin,.*")))
        .isNotEmpty()
        .allMatch(line -> line.contains(",accepted,"));
    assertThat(running.report("signatures"))
        .contains(Base64.getEncoder().encodeToString(signature));
    assertThat(
            Cli.run(
                    "credentials",
                    "register",
                    running.home.root(),
                    "14002",
                    own.resolve("cert.pem"))
                .err())
        .contains("already registered");
  }

  @Test
  void aNewKeyAndPasswordWorkAtOnceAndEndWhenRevoked(@TempDir Path own) throws IOException {
    Path home = running.home.root();
    Path key = own.resolve("prices.pem");
    Path password =
        Files.writeString(
            own.resolve("password"),
            Cli.output("credentials", "issue", home, "prices", "--key", key));
    Object[] send = {
      "send",
      Files.writeString(
          own.resolve("valmer.csv"), "FECHA,ISIN,PRECIO SUCIO\n2026-03-02,MX0MUE000015,9.8\n"),
      "--key",
      key,
      "--party",
      "prices",
      "--password-file",
      password,
      "--queue",
      "tcp://127.0.0.1:" + running.gateway.broker().port()
    };

    Cli.output(send);
    await().until(() -> running.report("prices").contains("valmer"));
    Cli.output("credentials", "revoke", home, "prices", "--all");

    assertThat(Cli.run(send).err()).contains("refused the login of prices");
  }
}
