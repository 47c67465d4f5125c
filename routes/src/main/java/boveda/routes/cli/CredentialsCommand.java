package boveda.routes.cli;

import boveda.adapters.security.Certificate;
import boveda.adapters.security.LauKey;
import boveda.adapters.security.SshKey;
import boveda.messages.csv.Csv;
import boveda.routes.home.Home;
import boveda.routes.home.UserError;
import boveda.settlement.access.Credential;
import boveda.settlement.model.Words;
import boveda.settlement.records.Clock;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "credentials",
    description =
        "Issues, lists and revokes logins and signing keys, whether or not the gateway is running.")
final class CredentialsCommand {
  @Spec private CommandSpec spec;

  @Command(
      name = "issue",
      description = "Gives a party a login and a signing key. Its others stay valid.")
  int issue(@Mixin CredentialOptions options, @Mixin CredentialIssuer issuer) throws IOException {
    issuer.issue(options, List.of(Credential.Kind.LOGIN, Credential.Kind.CERTIFICATE));
    return 0;
  }

  @Command(
      name = "rotate",
      description = "Issues new credentials, and revokes those that they replace.")
  int rotate(@Mixin CredentialOptions options, @Mixin CredentialIssuer issuer) throws IOException {
    // A party makes its own SSH keys, so there is nothing to replace one with.
    List<Credential> old =
        options.active().stream().filter(each -> each.kind() != Credential.Kind.SSH).toList();
    if (old.isEmpty()) {
      throw new UserError(
          options.party() + " has nothing to rotate; use: boveda credentials issue");
    }
    Set<Credential.Kind> kinds = issuer.issue(options, old.stream().map(Credential::kind).toList());
    return revoke(
        options, old.stream().filter(credential -> kinds.contains(credential.kind())).toList());
  }

  @Command(
      name = "register",
      description = "Trusts a certificate, an SSH key or an LAU key that the party made itself.")
  int register(
      @Mixin CredentialOptions options,
      @Parameters(
              index = "2",
              paramLabel = "FILE",
              description =
                  "An X.509 certificate in PEM or DER, an OpenSSH public key, or an LAU key.")
          Path file)
      throws IOException {
    Optional<SshKey> key = SshKey.read(file);
    if (key.isPresent()) {
      Credential added = options.keyring().register(options.party(), key.get(), options.author());
      spec.commandLine().getOut().println("Registered " + added + ": " + key.get().fingerprint());
      options.warnIfUnknown(spec.commandLine().getErr());
      return 0;
    }
    Optional<LauKey> lau = LauKey.read(file);
    if (lau.isPresent()) {
      Credential added =
          options.keyring().registerLauKey(options.party(), lau.get(), options.author());
      spec.commandLine().getOut().println("Registered " + added + ".");
      options.warnIfUnknown(spec.commandLine().getErr());
      return 0;
    }
    Certificate certificate = Certificate.read(file);
    Credential credential =
        options.keyring().register(options.party(), certificate, options.author());
    PrintWriter err = spec.commandLine().getErr();
    spec.commandLine().getOut().println("Registered " + credential + ".");
    certificate
        .lapse(Instant.now())
        .ifPresent(lapse -> err.println("Its signatures are refused: it " + lapse + "."));
    options.warnIfUnknown(err);
    return 0;
  }

  @Command(
      name = "revoke",
      description = "Ends credentials at once, and the connections that use them.")
  int revoke(
      @Mixin CredentialOptions options,
      @Parameters(
              index = "2..*",
              arity = "0..*",
              paramLabel = "ID",
              description = "As list shows it.")
          @Nullable List<String> ids,
      @Option(names = "--all", description = "Every credential of the party.") boolean all)
      throws IOException {
    if (all == (ids != null)) {
      throw new ParameterException(spec.commandLine(), "Name the credentials, or give --all.");
    }
    List<Credential> chosen =
        options.active().stream()
            .filter(credential -> ids == null || ids.contains(credential.id()))
            .toList();
    UserError.throwIfAny(
        Objects.<List<String>>requireNonNullElse(ids, List.of()).stream()
            .filter(id -> chosen.stream().noneMatch(credential -> credential.id().equals(id)))
            .map(id -> options.party() + " has no active credential " + id)
            .toList());
    if (chosen.isEmpty()) {
      throw new UserError(options.party() + " has no active credential");
    }
    return revoke(options, chosen);
  }

  private int revoke(CredentialOptions options, List<Credential> credentials) throws IOException {
    options.keyring().revoke(credentials.stream().map(Credential::id).toList(), options.author());
    credentials.forEach(
        credential -> spec.commandLine().getErr().println("Revoked " + credential + "."));
    if (options.usesExternalBroker()) {
      spec.commandLine()
          .getErr()
          .println(
              "The external broker keeps its own logins: change " + options.party() + "'s there.");
    }
    return 0;
  }

  @Command(
      name = "host-key",
      description = "Prints the SFTP server's fingerprint, and then its public key.")
  int hostKey(
      @Parameters(index = "0", paramLabel = "HOME", description = "A folder that init made.")
          Path root)
      throws IOException {
    SshKey key = Home.at(root).keyring().hostKey().publicKey();
    spec.commandLine().getOut().println(key.fingerprint());
    spec.commandLine().getOut().println(key.text());
    return 0;
  }

  @Command(name = "list", description = "Prints the credentials as CSV, without their secrets.")
  int list(
      @Parameters(index = "0", paramLabel = "HOME", description = "A folder that init made.")
          Path root,
      @Parameters(
              index = "1",
              arity = "0..1",
              paramLabel = "PARTY",
              description = "Only this party's.")
          @Nullable String party)
      throws IOException {
    Csv csv = new Csv(spec.commandLine().getOut());
    List<Credential> credentials = Home.at(root).keyring().all();
    csv.row(
        List.of(
            "id",
            "party",
            "kind",
            "status",
            "issued_at",
            "issued_by",
            "expires",
            "revoked_at",
            "revoked_by"));
    for (Credential credential : credentials) {
      if (party == null || credential.party().name().equals(party)) {
        csv.row(row(credential));
      }
    }
    return 0;
  }

  private static List<String> row(Credential credential) throws IOException {
    Instant ends =
        credential.kind() == Credential.Kind.CERTIFICATE ? Certificate.of(credential).ends() : null;
    String status = ends != null && ends.isBefore(Instant.now()) ? "expired" : "active";
    Credential.Act revoked = credential.revoked();
    return List.of(
        credential.id(),
        credential.party().name(),
        Words.of(credential.kind()),
        revoked == null ? status : "revoked",
        credential.issued().at().toString(),
        credential.issued().author(),
        ends == null ? "" : LocalDate.ofInstant(ends, Clock.ZONE).toString(),
        revoked == null ? "" : revoked.at().toString(),
        revoked == null ? "" : revoked.author());
  }
}
