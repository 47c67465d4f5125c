package boveda.routes.cli;

import boveda.adapters.audit.Audit;
import boveda.routes.home.Home;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description =
        "Audits the books from the postings, and names the place of anything that is off.")
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "HOME", description = "A folder that init made.")
  private Path root;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Audit.Finding> findings = Home.at(root).database().read(Audit::run);
    for (Audit.Finding finding : findings) {
      out.println((finding.faults().isEmpty() ? "ok      " : "FAILED  ") + finding.check());
      finding.faults().forEach(fault -> out.println("          " + fault));
    }
    return findings.stream().allMatch(finding -> finding.faults().isEmpty()) ? 0 : 1;
  }
}
