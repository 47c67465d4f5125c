package boveda.routes.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.sshd.sftp.client.SftpClient.OpenMode.Append;
import static org.apache.sshd.sftp.client.SftpClient.OpenMode.Create;
import static org.apache.sshd.sftp.client.SftpClient.OpenMode.Write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.security.Keyring;
import boveda.routes.Cli;
import boveda.routes.SftpConnection;
import boveda.routes.Tool;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.sshd.sftp.client.SftpClient;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SftpTest {
  private static final String CEDRO = "14001";
  private static final String CEIBA = "14002";
  private static final String SALE = Cli.read(Cli.ROOT.resolve("samples/member/sale.fin"));

  @TempDir static Path folder;
  private static RunningGateway running;
  private static OpenSsh openSsh;

  @BeforeAll
  static void start() throws IOException {
    running =
        new RunningGateway(
            folder.resolve("home"),
            "2026-03-02T09:00",
            "sftp.port",
            "0",
            "folders.signature",
            "1m",
            "limits.file-bytes",
            "100000",
            "limits.backlog-bytes",
            "2097152");
    openSsh = new OpenSsh(folder, running.home.root(), running.gateway.sftp().orElseThrow().port());
  }

  @AfterAll
  static void stop() throws IOException {
    running.close();
  }

  @Test
  void openSshUploadsATradeAndFetchesAndDeletesItsAnswers() throws IOException {
    register(CEDRO, openSsh.newKey("cedro", "-t", "ed25519"));
    register(CEIBA, openSsh.newKey("ceiba", "-t", "ecdsa"));
    signed(CEDRO, "sale.fin", SALE);
    signed(CEIBA, "purchase.xml", Cli.read(Cli.ROOT.resolve("samples/member/purchase.xml")));

    openSsh.sftp(CEDRO, "cedro", "put -p sale.fin in/", "put -f sale.fin.p7s in/").succeeded();
    openSsh
        .sftp(
            CEIBA,
            "ceiba",
            "cd in",
            "put purchase.xml.p7s",
            "put purchase.xml purchase.xml.part",
            "rename purchase.xml.part purchase.xml")
        .succeeded();
    running.idle();

    Path fetched = Files.createDirectory(folder.resolve("fetched"));
    openSsh.sftp(CEIBA, "ceiba", "get out/*.xml fetched", "rm out/*").succeeded();
    assertThat(Cli.files(fetched).stream().map(Cli::read))
        .anyMatch(text -> text.contains("sese.024") && text.contains("<Mtchd"));
    assertThat(folderOf(CEIBA).out()).isEmptyDirectory();
    assertThat(running.report("instructions")).contains("14001,CED-1,pending-settlement");
  }

  @Test
  void openSshGetsNoShellNoForwardingAndNoLink() throws IOException {
    register("14003", openSsh.newKey("encino", "-t", "rsa", "-b", "2048"));
    String user = "14003@127.0.0.1";
    assertThat(openSsh.run("ssh", "encino", user, "true").output()).contains("request failed");
    assertThat(openSsh.run("ssh", "encino", "-W", "127.0.0.1:" + openSsh.port(), user).output())
        .contains("forwarding failed");
    Files.writeString(folder.resolve("draft"), "draft");
    Tool links =
        openSsh.sftp(
            "14003",
            "encino",
            "put draft in/a.tmp",
            "-ln in/a.tmp in/b",
            "-ln -s a.tmp in/c",
            "ls");
    assertThat(links.succeeded()).contains("Permission denied").containsPattern("in +out");
    assertThat(Cli.files(folderOf("14003").root()))
        .containsExactly(folderOf("14003").in().resolve("a.tmp"));
    assertThat(openSsh.sftp(CEDRO, "encino", "ls").output()).contains("Permission denied");

    Cli.output("credentials", "revoke", running.home.root(), "14003", "--all");
    assertThat(openSsh.sftp("14003", "encino", "ls").output()).contains("Permission denied");
  }

  @Test
  void theOperatorReadsTheHostKeyAndIsToldWhyAKeyIsRefused() throws IOException {
    Path home = running.home.root();
    List<String> hostKey = Cli.output("credentials", "host-key", home).lines().toList();
    Files.writeString(folder.resolve("host.pub"), hostKey.get(1));
    assertThat(Tool.run(folder, Map.of(), List.of("ssh-keygen", "-lf", "host.pub")).succeeded())
        .contains(hostKey.get(0))
        .contains(running.gateway.sftp().orElseThrow().fingerprint());

    Path key = openSsh.newKey("vendor", "-t", "ed25519");
    register("prices", key);
    Map.of(
            key,
            "already registered",
            folder.resolve("vendor"),
            "is a private key",
            openSsh.newKey("weak", "-t", "rsa", "-b", "1024"),
            "2048 bits or more",
            Files.writeString(folder.resolve("cut.pub"), Cli.read(key).substring(0, 44)),
            "not a valid OpenSSH public key")
        .forEach(
            (file, cause) ->
                assertThat(Cli.run("credentials", "register", home, "spei", file).err())
                    .contains(cause));
    assertThat(Cli.run("credentials", "rotate", home, "prices").err())
        .contains("nothing to rotate");
  }

  @Test
  void aWholeFileIsNotTakenWhenItsConnectionDropsBeforeTheClose() throws IOException {
    String text = sale("DROPPED");
    try (SftpConnection cedro = connect(CEDRO)) {
      cedro.put("in/dropped.p7s", running.signer(CEDRO).sign(text));
      cedro.sftp().write(cedro.sftp().open("in/dropped", Write, Create), 0, text.getBytes(UTF_8));
      assertThat(Cli.files(folderOf(CEDRO).unfinishedUploads())).hasSize(1);
    }
    await().untilAsserted(() -> assertThat(folderOf(CEDRO).unfinishedUploads()).isEmptyDirectory());
    assertThat(inputsOf("DROPPED")).isEmpty();

    try (SftpConnection cedro = connect(CEDRO)) {
      SftpClient.Handle rest = cedro.sftp().open("in/dropped", Write, Create);
      cedro.sftp().write(rest, 100, text.substring(100).getBytes(UTF_8));
      assertThatThrownBy(() -> cedro.sftp().close(rest)).hasMessageContaining("send all of it");
      cedro.put("in/dropped", text);
      assertThat(cedro.sftp().stat("in/dropped").getSize()).isEqualTo(text.length());
    }
    running.idle();
    assertThat(inputsOf("DROPPED")).singleElement().asString().contains("accepted");
  }

  @Test
  void uploadsUnderOneNameAreAllTakenInOrderEachWithItsSignature() throws IOException {
    try (SftpConnection cedro = connect(CEDRO)) {
      for (String reference : List.of("SAME-1", "SAME-2", "SAME-3")) {
        cedro.put("in/same.fin", sale(reference));
        cedro.put("in/same.fin.p7s", running.signer(CEDRO).sign(sale(reference)));
      }
    }
    running.idle();
    assertThat(String.join("\n", inputsOf("SAME-")))
        .matches(".*SAME-1,accepted.*\n.*SAME-2,accepted.*\n.*SAME-3,accepted.*");
  }

  @Test
  void aDraftWaitsForItsRenameAndCanBeResumedByAnotherConnection() throws IOException {
    String text = sale("RESUMED");
    try (SftpConnection cedro = connect(CEDRO)) {
      cedro.put("in/resumed.tmp", text.substring(0, 100));
    }
    running.idle();
    try (SftpConnection cedro = connect(CEDRO)) {
      assertThat(cedro.list("in")).containsExactly("resumed.tmp");
      try (OutputStream rest = cedro.sftp().write("in/resumed.tmp", Write, Append)) {
        rest.write(text.substring(100).getBytes(UTF_8));
      }
      cedro.put("in/resumed.p7s", running.signer(CEDRO).sign(text));
      cedro.sftp().rename("in/resumed.tmp", "in/resumed");
      assertThat(cedro.list("in")).isEmpty();
    }
    running.idle();
    assertThat(inputsOf("RESUMED")).singleElement().asString().contains("accepted");
  }

  @Test
  void nothingOfAFileOverTheLimitIsTakenEvenIfItIsClosed() throws IOException {
    try (SftpConnection cedro = connect(CEDRO)) {
      SftpClient.Handle large = cedro.sftp().open("in/large", Write, Create);
      cedro.sftp().write(large, 0, sale("LARGE").getBytes(UTF_8));
      assertThatThrownBy(() -> cedro.sftp().write(large, 100_000, new byte[1]))
          .hasMessageContaining("over the limit of 100000 bytes");
      assertThatThrownBy(() -> cedro.sftp().close(large)).hasMessageContaining("over the limit");
    }
    running.idle();
    assertThat(inputsOf("LARGE")).isEmpty();
    assertThat(folderOf(CEDRO).unfinishedUploads()).isEmptyDirectory();
  }

  @Test
  void draftsCountTowardsAPartysBacklogUntilTheyAreDeleted() throws IOException {
    try (SftpConnection custodian = connect("euroclear")) {
      for (int i = 0; i < 20; i++) {
        custodian.put("in/" + i + ".part", new byte[100_000]);
      }
      assertThatThrownBy(() -> custodian.put("in/20.part", new byte[100_000]))
          .hasStackTraceContaining("2097152 bytes would wait");
      assertThat(custodian.list("in")).hasSize(20);
      custodian.sftp().remove("in/0.part");
      custodian.put("in/20.part", new byte[100_000]);
    }
  }

  @Test
  void aMemberThatIsAddedWhileTheGatewayRunsCanLogIn() throws IOException {
    running.send(
        "operator",
        """
        {"type":"put-member","reference":"NEW","by":"desk","member":{"id":"07015","name":"Banco del Sur",\
        "bic":"SUREMXMMXXX","protocol":"mt","clabe":"014027000005555558","bankKey":"40002",\
        "bankClabe":"002010077777777771"}}""");
    await()
        .ignoreExceptions()
        .untilAsserted(
            () -> {
              try (SftpConnection added = connect("07015")) {
                assertThat(added.list("/")).containsExactly("in", "out");
              }
            });
  }

  @Test
  void aPartyReachesOnlyItsOwnTwoFolders() throws IOException {
    Path secret = Files.writeString(folderOf("operator").out().resolve("secret"), "secret");
    Files.createSymbolicLink(folderOf("prices").out().resolve("link"), secret);
    Files.writeString(folderOf("prices").out().resolve("own"), "own");
    try (SftpConnection prices = connect("prices")) {
      assertThat(prices.list("/")).containsExactly("in", "out");
      assertThat(prices.list("../..")).containsExactly("in", "out");
      assertThat(prices.list("out")).containsExactly("own");
      assertThat(prices.get("out/own")).isEqualTo("own");
      for (ThrowingCallable refused :
          List.<ThrowingCallable>of(
              () -> prices.get("out/link"),
              () -> prices.get("../operator/out/secret"),
              () -> prices.get(secret.toString()),
              () -> prices.list("archive"),
              () -> prices.put("out/own", "forged"),
              () -> prices.put("work/file", "text"),
              () -> prices.put("../operator/in/file", "text"),
              () -> prices.sftp().rename("out/own", "in/own"),
              () -> prices.sftp().mkdir("in/folder"),
              () -> prices.sftp().rmdir("in"),
              () -> prices.sftp().remove("in"))) {
        assertThatThrownBy(refused).hasStackTraceContaining("SSH_FX_");
      }
    }
    String password = running.password(CEIBA);
    assertThatThrownBy(() -> SftpConnection.open(openSsh.port(), CEDRO, password))
        .hasMessageContaining("authentication");
  }

  @Test
  void revokingALoginClosesItsConnectionAndNoOther() throws IOException {
    Keyring.Issued login = running.home.keyring().issueLogin(Party.SPEI, "test");
    try (SftpConnection revoked = SftpConnection.open(openSsh.port(), "spei", login.secret());
        SftpConnection other = connect("spei")) {
      assertThat(running.gateway.sftpSessionsOf(Party.SPEI)).isEqualTo(2);
      running.home.keyring().revoke(List.of(login.credential().id()), "test");
      await().until(() -> !revoked.session().isOpen());
      assertThat(other.list("/")).contains("in");
      await().until(() -> running.gateway.sftpSessionsOf(Party.SPEI) == 1);
    }
  }

  private static SftpConnection connect(String party) throws IOException {
    return SftpConnection.open(openSsh.port(), party, running.password(party));
  }

  private static void register(String party, Path key) {
    assertThat(Cli.output("credentials", "register", running.home.root(), party, key))
        .startsWith("Registered ssh-");
  }

  private static void signed(String party, String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    Files.writeString(folder.resolve(name + ".p7s"), running.signer(party).sign(text));
  }

  private static String sale(String reference) {
    return SALE.replace("CED-1", reference).replace("UNIT/10000", "UNIT/7");
  }

  private static List<String> inputsOf(String reference) {
    return running.report("inputs").lines().filter(row -> row.contains(reference)).toList();
  }

  private static DropFolder folderOf(String party) {
    return running.home.folderOf(Party.of(party));
  }
}
