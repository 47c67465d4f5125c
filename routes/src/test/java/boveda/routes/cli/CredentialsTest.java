package boveda.routes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.routes.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands for credentials, with no gateway running. */
class CredentialsTest {
  @TempDir Path folder;
  private Path home;
  private Path key;

  @BeforeEach
  void issue() {
    home = folder.resolve("home");
    key = folder.resolve("cedro.pem");
    Cli.output("init", home, "--market", Cli.ROOT.resolve("samples/market"));
    assertThat(Cli.output("credentials", "issue", home, "14001", "--key", key))
        .matches("BOVEDA_PASSWORD=[0-9a-f]{40}\n");
  }

  private List<String> listed() {
    return Cli.output("credentials", "list", home)
        .lines()
        .skip(1)
        .map(line -> String.join(" ", Arrays.copyOfRange(line.split(","), 1, 4)))
        .toList();
  }

  @Test
  void keysAreTheOwnersAloneAndAreNeverOverwritten() throws IOException {
    assertThat(Cli.run("credentials", "rotate", home, "14001", "--key", key).err())
        .contains("never overwritten");
    assertThat(listed()).containsExactly("14001 certificate active", "14001 login active");
    assertThat(Cli.output("sign", Files.writeString(folder.resolve("a.fin"), "text"), "--key", key))
        .endsWith("a.fin.p7s\n");
    for (Path file : List.of(key, home.resolve("access/keyring.tsv"))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
          .isEqualTo("rw-------");
    }
  }

  @Test
  void aRotationReplacesOnlyTheKindsAskedForAndARevokedKeyStaysRevoked() {
    Cli.output(
        "credentials",
        "rotate",
        home,
        "14001",
        "--kind",
        "certificate",
        "--key",
        folder.resolve("next.pem"));

    assertThat(listed())
        .containsExactly(
            "14001 certificate revoked", "14001 login active", "14001 certificate active");
    assertThat(Cli.run("credentials", "register", home, "14001", key).err())
        .contains("this key was revoked");
    assertThat(Cli.run("credentials", "revoke", home, "14001", "login-0").err())
        .contains("no active credential login-0");
    assertThat(Cli.run("credentials", "revoke", home, "14001").exit()).isEqualTo(2);
    assertThat(Cli.run("credentials", "issue", home, "cedro").exit()).isEqualTo(2);
    assertThat(
            Cli.run("credentials", "register", home, "14001", home.resolve("boveda.properties"))
                .err())
        .contains("holds no X.509");
  }
}
