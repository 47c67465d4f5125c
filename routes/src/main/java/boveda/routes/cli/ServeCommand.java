package boveda.routes.cli;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.admin.AdminPort;
import boveda.adapters.admin.GatewayHealth;
import boveda.adapters.portal.Portal;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.simulators.Simulators;
import boveda.adapters.store.Database;
import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.store.postgres.Lease;
import boveda.routes.gateway.Clocks;
import boveda.routes.gateway.DatabaseWait;
import boveda.routes.gateway.Gateway;
import boveda.routes.gateway.GuardedClock;
import boveda.routes.gateway.Pipeline;
import boveda.routes.gateway.Standby;
import boveda.routes.home.ClockFiles;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.HeapLimits;
import boveda.routes.home.Home;
import boveda.routes.home.UserError;
import boveda.routes.portal.PortalWriter;
import boveda.routes.writer.Writer;
import boveda.settlement.records.Clock;
import boveda.settlement.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the gateway until it is stopped.")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "HOME", description = "A folder that init made.")
  private Path root;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a setting for this run.")
  private Map<String, String> overrides = new TreeMap<>();

  @Option(
      names = "--clock",
      paramLabel = "TIME",
      description = "Starts a test clock there, as in 2026-03-02T09:00. It never goes back.")
  private @Nullable LocalDateTime start;

  @Option(
      names = "--hold",
      description = "Runs no timed work, and takes only the operator's commands.")
  private boolean hold;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    if (start == null) {
      Clocks.requireCurrentRules(Clock.ZONE.getRules());
    }
    Settings settings =
        HeapLimits.applyTo(Home.at(root).settings(overrides), Runtime.getRuntime().maxMemory());
    Home home = Home.at(root).servedWith(settings, err);
    DatabaseWait outages = new DatabaseWait(settings, err);
    Writer.Parts parts = outages.until(() -> Pipeline.partsOf(home, settings));
    parts.database().warnings().forEach(warning -> err.println("Warning: " + warning));
    if (settings.get(GatewaySettings.SIGNATURES).equals("optional")) {
      err.println(
          "Signatures are optional: whoever can write to a party's drop folder acts as that party.");
    }
    try (Database database = parts.database();
        Standby standby = new Standby(parts)) {
      PrintWriter out = spec.commandLine().getOut();
      boolean tookOver = standby.awaitTurn(outages, out);
      // Asked before the clock is, so that a second gateway is refused rather than left waiting.
      if (database.lease().isEmpty() && home.isServed()) {
        throw Gateway.alreadyRunningOn(home);
      }
      LocalDateTime reached = Clocks.reached(database);
      if (hold) {
        LocalDateTime standing =
            reached.equals(Clock.BEGINNING)
                ? requireNonNullElse(start, Clocks.real().get())
                : reached;
        return serve(home, parts.held(), () -> standing, Optional::empty, standby);
      }
      warnIfBehind(reached, err);
      ClockFiles clockFiles = new ClockFiles(root);
      if (start != null) {
        clockFiles.store(ClockFiles.State.UNUSED);
        return serve(
            home,
            parts,
            Clocks.from(reached.isAfter(start) ? reached : start),
            Optional::empty,
            standby);
      }
      // The books of a node that was running a moment ago are as good a check as this home's own.
      if (tookOver && clockFiles.state() == ClockFiles.State.UNUSED) {
        clockFiles.store(ClockFiles.State.FOLLOWED);
      }
      GuardedClock clock =
          new GuardedClock(Clocks.real(), System::nanoTime, reached, clockFiles, settings);
      standby.awaitClock(clock, out);
      return serve(home, parts, clock, clock::problem, standby);
    }
  }

  private int serve(
      Home home,
      Writer.Parts parts,
      Supplier<LocalDateTime> clock,
      Supplier<Optional<String>> clockProblem,
      Standby standby)
      throws IOException {
    try (Gateway gateway = Gateway.start(home, parts, clock)) {
      gateway.addHealthCheck(clockProblem);
      Simulators.named(
              parts.settings().get(GatewaySettings.SIMULATORS),
              parts.settings(),
              parts.database(),
              clock.get())
          .forEach(gateway::simulate);
      PortalContext context =
          PortalWriter.contextOf(
                  home, parts, gateway.pipeline().writer(), clock, InstantSource.system())
              .showing(gateway::health);
      try (Portal portal = Portal.start(context);
          AdminPort admin = standby.adminPortOf(gateway)) {
        return runUntilStopped(gateway, portal, admin, home, clock.get(), spec, gateway::close);
      }
    }
  }

  /**
   * Announces the gateway, and waits until the process is told to end, the writer stops or another
   * node takes over.
   */
  static int runUntilStopped(
      Gateway gateway,
      Portal portal,
      AdminPort admin,
      Home home,
      LocalDateTime now,
      CommandSpec spec,
      Closeable shutdown) {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> stop(portal, shutdown, spec.commandLine().getErr())));
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "Ready at "
            + now
            + ": queues on "
            + gateway.broker().address()
            + gateway
                .sftp()
                .map(sftp -> ", SFTP on " + sftp.address() + " with the key " + sftp.fingerprint())
                .orElse("")
            + ", portal on "
            + portal.address()
            + "/login, health on "
            + admin.address()
            + "/health, drop folders in "
            + home.exchange()
            + (gateway.isOnHold() ? " (on hold: " + GatewayHealth.HOLD + ")" : ""));
    out.flush();
    Writer writer = gateway.pipeline().writer();
    CompletableFuture<String> replaced =
        home.lease().map(Lease::lost).orElseGet(CompletableFuture::new);
    try {
      CompletableFuture.anyOf(writer.stopped(), replaced).join();
    } catch (CompletionException e) {
      throw new UserError(
          "the writer stopped, with nothing uncommitted acknowledged: " + e.getCause());
    }
    if (replaced.isDone()) {
      // Stop the writer first, so that closing does not wait to drain an outbox that the other node
      // has taken over.
      writer.close();
      throw new UserError(replaced.join() + "; start this node again, and it will stand by");
    }
    return 0;
  }

  private void warnIfBehind(LocalDateTime reached, PrintWriter err) {
    LocalDateTime wanted = requireNonNullElse(start, Clocks.real().get());
    if (reached.isAfter(wanted)) {
      err.println(
          "The books have reached "
              + reached
              + ", and time does not go back: "
              + (start == null ? "it stands still until then." : "the clock goes on from there."));
    }
  }

  private static void stop(Portal portal, Closeable shutdown, PrintWriter err) {
    try {
      portal.close();
      shutdown.close();
    } catch (IOException | StoreFailure e) {
      err.println("boveda: while stopping: " + e.getMessage());
    }
  }
}
