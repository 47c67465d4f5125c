package boveda.routes;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.routes.cli.Boveda;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Cli(int exit, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("boveda.root"));
  public static final Path SCENARIOS = ROOT.resolve("samples/scenarios");

  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Boveda.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(exit, out.toString(), err.toString());
  }

  /** The standard output of a run that must succeed. */
  public static String output(Object... arguments) {
    Cli cli = run(arguments);
    assertThat(cli.exit()).as("%s%s", cli.out(), cli.err()).isZero();
    return cli.out();
  }

  /** A file of a sample scenario's inbox, by the end of its name. */
  public static Path sample(String scenario, String ending) {
    return files(SCENARIOS.resolve(scenario).resolve("inbox")).stream()
        .filter(file -> file.toString().endsWith(ending))
        .findFirst()
        .orElseThrow();
  }

  /** Every file under a folder, in order. */
  public static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
