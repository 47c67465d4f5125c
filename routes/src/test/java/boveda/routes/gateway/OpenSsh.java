package boveda.routes.gateway;

import boveda.routes.Cli;
import boveda.routes.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** OpenSSH's programs, which trust only the host key that the operator's command prints. */
record OpenSsh(Path folder, Path home, int port) {

  /** Makes a key, and returns the file of its public half. */
  Path newKey(String name, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("ssh-keygen", "-q", "-N", "", "-f", name));
    command.addAll(List.of(options));
    Tool.run(folder, Map.of(), command).succeeded();
    return folder.resolve(name + ".pub");
  }

  /** Runs a batch, which ends at the first command that fails. */
  Tool sftp(String party, String key, String... batch) throws IOException {
    Path commands = Files.write(folder.resolve("batch"), List.of(batch));
    return run("sftp", key, "-b", commands.toString(), party + "@127.0.0.1");
  }

  Tool run(String program, String key, String... arguments) throws IOException {
    String hostKey = Cli.output("credentials", "host-key", home).lines().toList().get(1);
    Files.writeString(folder.resolve("known_hosts"), "[127.0.0.1]:" + port + " " + hostKey + "\n");
    List<String> command = new ArrayList<>(List.of(program, "-F", "none", "-i", key));
    for (String option :
        List.of(
            "Port=" + port,
            "BatchMode=yes",
            "IdentitiesOnly=yes",
            "IdentityAgent=none",
            "StrictHostKeyChecking=yes",
            "UserKnownHostsFile=known_hosts")) {
      command.addAll(List.of("-o", option));
    }
    command.addAll(List.of(arguments));
    return Tool.run(folder, Map.of(), command);
  }
}
