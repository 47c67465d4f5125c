package boveda.routes.cli;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.security.Keyring;
import boveda.adapters.security.LauKey;
import boveda.adapters.security.Signer;
import boveda.routes.home.UserError;
import boveda.settlement.access.Credential;
import boveda.settlement.model.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Makes new credentials. Only their secrets go to standard output, as NAME=VALUE. */
final class CredentialIssuer {
  /** Reads a kind of credential. */
  static final class KindName implements ITypeConverter<Credential.Kind> {
    @Override
    public Credential.Kind convert(String text) {
      return Arrays.stream(Credential.Kind.values())
          .filter(kind -> kind != Credential.Kind.SSH && Words.of(kind).equals(text))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("'" + text + "' is not login, certificate or lau"));
    }
  }

  static final int MOST_DAYS = 3660;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--kind",
      split = ",",
      paramLabel = "KIND",
      converter = KindName.class,
      description = "Any of login, certificate and lau.")
  private List<Credential.Kind> requested = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "FILE",
      description = "A new file for the private key and its certificate. By default, PARTY.pem.")
  private @Nullable Path keyFile;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "How long the certificate lasts. By default, ${DEFAULT-VALUE}.")
  private int days = Signer.USUAL_DAYS;

  /** Issues one of each kind that was asked for, or else of the usual ones, and says which. */
  Set<Credential.Kind> issue(CredentialOptions options, List<Credential.Kind> usual)
      throws IOException {
    if (days < 1 || days > MOST_DAYS) {
      throw new ParameterException(
          spec.commandLine(), "--days must be from 1 to " + MOST_DAYS + ".");
    }
    Set<Credential.Kind> kinds = EnumSet.copyOf(requested.isEmpty() ? usual : requested);
    Keyring keyring = options.keyring();
    // The key file comes first: if it cannot be written, nothing has changed.
    if (kinds.contains(Credential.Kind.CERTIFICATE)) {
      issueCertificate(keyring, options);
    }
    if (kinds.contains(Credential.Kind.LOGIN)) {
      show(
          keyring.issueLogin(options.party(), options.author()), "password", QueueOptions.PASSWORD);
    }
    if (kinds.contains(Credential.Kind.LAU)) {
      show(keyring.issueLauKey(options.party(), options.author()), "key", LauKey.VARIABLE);
    }
    options.warnIfUnknown(spec.commandLine().getErr());
    return kinds;
  }

  private void issueCertificate(Keyring keyring, CredentialOptions options) throws IOException {
    Path file = requireNonNullElse(keyFile, Path.of(options.party() + ".pem"));
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new UserError(
          file + " exists, and a key is never overwritten; name a new file with --key");
    }
    Signer signer = Signer.generate(options.party(), days);
    signer.save(file);
    Credential credential =
        keyring.register(options.party(), signer.certificate(), options.author());
    spec.commandLine()
        .getErr()
        .println("Issued " + credential + ". The only copy of its key is " + file + ".");
  }

  private void show(Keyring.Issued issued, String secret, String variable) {
    spec.commandLine()
        .getErr()
        .println("Issued " + issued + ". Its " + secret + " is shown only now.");
    spec.commandLine().getOut().println(variable + "=" + issued.secret());
  }
}
