package boveda.routes.cli;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.security.Certificate;
import boveda.adapters.security.DepositoryKey;
import boveda.adapters.security.Signer;
import boveda.routes.home.Home;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "signing-key",
    description = "Shows and rolls over the key that signs the depository's output with CMS.")
final class SigningKeyCommand {
  private static final String HOME = "A folder that init made.";

  @Spec private CommandSpec spec;

  @Command(
      name = "show",
      description = "Prints the certificates to give to parties, in PEM. It makes the first key.")
  int show(@Parameters(paramLabel = "HOME", description = HOME) Path root) throws IOException {
    DepositoryKey key = keyOf(root);
    print("In force", key.certificate());
    Optional<Certificate> next = key.nextCertificate();
    if (next.isPresent()) {
      print("Prepared", next.get());
    }
    for (Certificate earlier : key.retiredCertificates()) {
      print("Retired", earlier);
    }
    return 0;
  }

  @Command(
      name = "prepare",
      description =
          "Makes or imports the next key, and prints its certificate. It does not sign yet.")
  int prepare(
      @Parameters(paramLabel = "HOME", description = HOME) Path root,
      @Option(names = "--key", paramLabel = "PEM", description = "A private key to import.")
          @Nullable Path file,
      @Option(
              names = "--certificate",
              paramLabel = "FILE",
              description = "Its certificate, if that is not in the key's file.")
          @Nullable Path certificate,
      @Option(
              names = "--days",
              paramLabel = "N",
              description =
                  "How long a new certificate lasts. By default, " + Signer.USUAL_DAYS + ".")
          @Nullable Integer days)
      throws IOException {
    int life = requireNonNullElse(days, Signer.USUAL_DAYS);
    if (file == null ? certificate != null : days != null) {
      throw new ParameterException(
          spec.commandLine(), "Give --key with any --certificate, or --days for a new key.");
    } else if (life < 1 || life > CredentialIssuer.MOST_DAYS) {
      throw new ParameterException(
          spec.commandLine(), "--days must be from 1 to " + CredentialIssuer.MOST_DAYS + ".");
    }
    DepositoryKey key = keyOf(root);
    Signer successor =
        file == null
            ? DepositoryKey.generate(life)
            : Signer.read(file, requireNonNullElse(certificate, file));
    key.prepare(successor);
    print("Prepared", successor.certificate());
    return 0;
  }

  @Command(name = "activate", description = "Has the prepared key sign, and deletes the old one.")
  int activate(@Parameters(paramLabel = "HOME", description = HOME) Path root) throws IOException {
    DepositoryKey key = keyOf(root);
    key.activate();
    describe("In force", key.certificate());
    return 0;
  }

  private static DepositoryKey keyOf(Path root) {
    return Home.at(root).keyring().depositoryKey();
  }

  private void print(String role, Certificate certificate) throws IOException {
    describe(role, certificate);
    spec.commandLine().getOut().print(Certificate.toPem(List.of(certificate)));
  }

  private void describe(String role, Certificate certificate) throws IOException {
    spec.commandLine()
        .getErr()
        .println(
            role
                + ": SHA-256 "
                + certificate.fingerprint()
                + ", until "
                + certificate.lastDay()
                + ".");
  }
}
