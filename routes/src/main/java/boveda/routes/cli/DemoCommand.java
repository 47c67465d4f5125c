package boveda.routes.cli;

import boveda.routes.demo.Demo;
import boveda.routes.home.Complaint;
import boveda.routes.home.Scratch;
import boveda.routes.replay.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Plays a sample day through the real broker, drop folders, routes and store.")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--serve",
      description = "Stays up after the morning's business, instead of closing the day.")
  private boolean serve;

  @Override
  public Integer call() throws IOException {
    Scenario scenario =
        Scenario.read(Path.of(System.getProperty("boveda.root", "."), "samples", "demo"));
    PrintWriter out = spec.commandLine().getOut();
    try (Scratch scratch = Scratch.create();
        Demo demo = new Demo(scenario, scratch.folder(), 0, out)) {
      demo.play();
      if (serve) {
        demo.keepRunning();
        return ServeCommand.stayUp(
            demo.gateway(),
            demo.home(),
            demo.settings(),
            demo.now(),
            spec,
            () -> {
              demo.close();
              scratch.close();
            });
      }
      Complaint.ofAny(demo.closeTheDay());
    }
    out.println("\nThe books were audited from their postings, and add up.");
    return 0;
  }
}
