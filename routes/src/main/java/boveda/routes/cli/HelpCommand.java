package boveda.routes.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code boveda help}. Picocli's own does not reach a command's subcommands. */
@Command(name = "help", description = "Shows how a command is used.")
final class HelpCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "COMMAND",
      description = "Such as check, or credentials issue. Without one, all are listed.")
  private List<String> names = new ArrayList<>();

  @Override
  public void run() {
    CommandLine command = spec.commandLine().getParent();
    for (String name : names) {
      CommandLine inner = command.getSubcommands().get(name);
      if (inner == null && !command.getSubcommands().isEmpty()) {
        throw new ParameterException(command, "There is no command '" + name + "'.");
      }
      command = requireNonNullElse(inner, command);
    }
    command.usage(spec.commandLine().getOut());
  }
}
