package boveda.routes.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.auth.PendingUserChanges;
import boveda.adapters.portal.auth.UserCredentials;
import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.users.Role;
import boveda.adapters.users.User;
import boveda.routes.gateway.Pipeline;
import boveda.routes.home.UserError;
import boveda.routes.portal.PortalWriter;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The demo's users, and the business that they capture so that the portal has something to show.
 */
public final class PortalDay {
  private static final String AUTHOR = "demo";
  private static final Map<String, Party> PARTIES =
      Map.of(
          "cedro",
          Party.of("14001"),
          "ceiba",
          Party.of("14002"),
          "encino",
          Party.of("14003"),
          "operator",
          Party.OPERATOR);
  private static final List<String> USERS =
      List.of(
          "cedro-clerk",
          "cedro-supervisor",
          "ceiba-supervisor",
          "encino-supervisor",
          "operator-clerk",
          "operator-supervisor");

  private final Demo demo;
  private final PortalContext context;
  private final List<UserCredentials> credentials = new ArrayList<>();

  /** Enrols the users, each named for its party and role. */
  public PortalDay(Demo demo) throws IOException {
    this.demo = demo;
    // The passwords are random and end with the process, so the start need not wait for slow
    // hashes.
    Settings settings =
        demo.settings()
            .with(PortalSettings.PORT.key(), "0")
            .with(PortalSettings.ROUNDS.key(), "10000");
    context =
        PortalWriter.contextOf(
                demo.home(),
                Pipeline.partsOf(demo.home(), settings),
                demo.gateway().pipeline().writer(),
                demo::now,
                InstantSource.system())
            .showing(demo.gateway()::health);
    PendingUserChanges userChanges =
        new PendingUserChanges(context.folder(), settings, context.database());
    for (String name : USERS) {
      String[] parts = name.split("-", -1);
      credentials.add(
          userChanges.enrol(
              AUTHOR,
              name,
              requireNonNull(PARTIES.get(parts[0])),
              Role.valueOf(parts[1].toUpperCase(Locale.ROOT)),
              true));
    }
  }

  public PortalContext portalContext() {
    return context;
  }

  public List<UserCredentials> credentials() {
    return credentials;
  }

  /**
   * Sends each line of the script through its form, or its file by queue, at its time. Dates that
   * are left out are today's, and an approval is of the line before.
   */
  public void play(Path script) throws IOException {
    Users users = new Users(context);
    SiteMap siteMap = new SiteMap(context, users);
    LocalDate today = demo.now().toLocalDate();
    String approval = "";
    for (String line :
        Files.readAllLines(script).stream().filter(text -> !text.startsWith("#")).toList()) {
      String[] words = line.split(" ", -1);
      demo.skipTo(today.atTime(LocalTime.parse(words[0])));
      if (words[2].equals("sends")) {
        demo.send(Party.of(words[1]), script.resolveSibling(words[3]));
        continue;
      }
      User user = users.named(words[1]).orElseThrow();
      Form form = siteMap.availableTo(user, List.of(words[2])).get(0);
      Map<String, String> values = new HashMap<>();
      Stream.of("tradeDate", "settlementDate")
          .filter(form::has)
          .forEach(date -> values.put(date, today.toString()));
      Arrays.stream(words)
          .skip(3)
          .map(pair -> pair.split("=", 2))
          .forEach(pair -> values.put(pair[0], pair[1].replace('+', ' ')));
      values.replace("approval", approval);
      FormResult result = form.submit(user, values);
      approval = requireNonNullElse(result.approval(), "");
      UserError.throwIfAny(
          result.faults().stream().map(fault -> line + ": " + fault.text()).toList());
    }
  }
}
