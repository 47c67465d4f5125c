package boveda.routes.cli;

import boveda.adapters.portal.auth.PendingUserChanges;
import boveda.adapters.portal.auth.QrCode;
import boveda.adapters.portal.auth.UserCredentials;
import boveda.adapters.store.Database;
import boveda.adapters.users.Role;
import boveda.adapters.users.User;
import boveda.messages.csv.Csv;
import boveda.messages.reading.Spellings;
import boveda.routes.home.Home;
import boveda.routes.home.UserError;
import boveda.routes.portal.PortalWriter;
import boveda.settlement.market.Member;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Party;
import boveda.settlement.model.Report;
import boveda.settlement.model.Words;
import boveda.settlement.records.Clock;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "user",
    description =
        "Adds, resets, disables or lists users of the portal, whether or not the gateway is running.")
final class UserCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "ACTION", description = "add, reset, disable or list.")
  private String action;

  @Parameters(index = "1", paramLabel = "HOME", description = "A folder that init made.")
  private Path root;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "NAME",
      description = "The user's name, such as cedro-clerk. Not for list.")
  private @Nullable String named;

  @Option(
      names = "--party",
      paramLabel = "PARTY",
      description = "A member's number, or operator. Needed to add; narrows a list.")
  private @Nullable String party;

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      description = "viewer, clerk or supervisor. Needed to add.")
  private @Nullable String role;

  @Option(names = "--token", description = "Also issues an API token.")
  private boolean token;

  @Option(
      names = "--qr",
      description = "Draws the TOTP key as a QR code even if the output is not a terminal.")
  private boolean qr;

  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Who gives the command, for the record. By default, the login name.")
  private String by = System.getProperty("user.name");

  @Override
  public Integer call() throws IOException {
    if (!List.of("add", "reset", "disable", "list").contains(action)) {
      throw usage("The action is add, reset, disable or list, not '" + action + "'");
    }
    if (action.equals("list") != (named == null)) {
      throw usage(named == null ? "Missing required parameter: 'NAME'" : "list takes no name");
    }
    Home home = Home.at(root);
    Database database = home.database();
    PendingUserChanges userChanges =
        new PendingUserChanges(PortalWriter.folderOf(home), home.settings(Map.of()), database);
    String name = named;
    if (name == null) {
      list(userChanges.all());
      return 0;
    }
    Optional<User> known = userChanges.find(name);
    if (known.isPresent() == action.equals("add")) {
      throw new UserError(
          known.isPresent()
              ? name + " is a user already; reset it for new credentials"
              : "there is no user " + name);
    }
    PrintWriter out = spec.commandLine().getOut();
    if (action.equals("disable")) {
      userChanges.disable(by, known.orElseThrow());
      out.println(name + " can no longer sign in or use the API.");
      return 0;
    }
    try {
      Party whose =
          Optional.ofNullable(party)
              .map(Party::of)
              .or(() -> known.map(User::party))
              .orElseThrow(() -> usage("A new user needs --party"));
      Role chosen =
          Optional.ofNullable(role)
              .map(word -> (Role) Spellings.constant(Role.values(), word))
              .or(() -> known.map(User::role))
              .orElseThrow(() -> usage("A new user needs --role"));
      if (whose.isMember()
          && database
              .read(snapshot -> snapshot.list(Member.class, "WHERE id = ?", whose.name()))
              .isEmpty()) {
        throw new UserError("there is no member " + whose);
      }
      UserCredentials credentials = userChanges.enrol(by, name, whose, chosen, token);
      out.println(
          name
              + " is a "
              + Words.of(chosen)
              + " of "
              + whose
              + ". What follows is shown only now.");
      print(credentials, out);
      if (qr || spec.commandLine().getColorScheme().ansi().enabled()) {
        new QrCode(credentials.authenticatorUri()).terminalLines().forEach(out::println);
      }
      return 0;
    } catch (IllegalArgumentException e) {
      throw usage(String.valueOf(e.getMessage()));
    }
  }

  private void list(List<User> users) {
    long now = Instant.now().getEpochSecond();
    List<List<String>> rows =
        users.stream()
            .filter(user -> party == null || user.party().name().equals(party))
            .filter(user -> role == null || Words.of(user.role()).equalsIgnoreCase(role))
            .map(
                user ->
                    Cells.row(
                        user.name(),
                        user.party(),
                        user.role(),
                        statusOf(user, now),
                        user.disabled() || user.secrets().tokenExpires() <= now
                            ? null
                            : LocalDate.ofInstant(
                                Instant.ofEpochSecond(user.secrets().tokenExpires()), Clock.ZONE)))
            .toList();
    spec.commandLine()
        .getOut()
        .print(
            Csv.write(
                new Report(
                    "users", List.of("user", "party", "role", "status", "token_expires"), rows)));
    spec.commandLine().getOut().flush();
  }

  private static String statusOf(User user, long now) {
    if (user.disabled()) {
      return "disabled";
    }
    if (user.attempts().lockedUntil() > now) {
      return "locked";
    }
    return user.secrets().passwordIssued() ? "password-issued" : "active";
  }

  static void print(UserCredentials credentials, PrintWriter out) {
    out.println("  password:   " + credentials.password());
    out.println("  TOTP key:   " + credentials.seed());
    out.println("  TOTP URI:   " + credentials.authenticatorUri());
    if (credentials.token() != null) {
      out.println("  API token:  " + credentials.token());
    }
  }

  private ParameterException usage(String cause) {
    return new ParameterException(spec.commandLine(), cause);
  }
}
