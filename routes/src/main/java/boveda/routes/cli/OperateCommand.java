package boveda.routes.cli;

import boveda.messages.json.JsonCommands;
import boveda.routes.home.Home;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "operate",
    description = "Sends one of the operator's JSON commands, and waits for its outcome.")
final class OperateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "HOME", description = "A folder that init made.")
  private Path root;

  @Parameters(
      index = "1",
      paramLabel = "TYPE",
      description = "Such as extend-day, suspend-spei or resolve-exception.")
  private String type;

  @Parameters(
      index = "2..*",
      paramLabel = "KEY=VALUE",
      description =
          "Its keys, as in close=19:00. A dot reaches into an object, as in account.kind=own.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(
      names = "--by",
      paramLabel = "NAME",
      description = "Who gives the command, for the record. By default, the login name.")
  private String by = System.getProperty("user.name");

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!JsonCommands.types().contains(type)) {
      throw new ParameterException(
          spec.commandLine(),
          "There is no command '"
              + type
              + "'. There are: "
              + String.join(", ", JsonCommands.types()));
    }
    OperatorChannel channel = new OperatorChannel(Home.at(root));
    channel.add(type, this::json);
    return channel.send(spec.commandLine().getOut());
  }

  private String json(String reference) {
    ObjectNode command =
        JsonNodeFactory.instance
            .objectNode()
            .put("type", type)
            .put("reference", reference)
            .put("by", by);
    values.forEach(
        (path, value) -> {
          String[] keys = path.split("\\.", -1);
          ObjectNode parent = command;
          for (int i = 0; i < keys.length - 1; i++) {
            parent =
                parent.get(keys[i]) instanceof ObjectNode child ? child : parent.putObject(keys[i]);
          }
          parent.put(keys[keys.length - 1], value);
        });
    return command.toString();
  }
}
