package boveda.routes.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.channel.Delivery;
import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.security.Certificate;
import boveda.adapters.security.Cms;
import boveda.adapters.security.Lau;
import boveda.adapters.security.LauKey;
import boveda.messages.Messages;
import boveda.messages.reading.Source;
import boveda.routes.home.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code boveda verify-message}. It needs no home, as it is for whoever receives the messages. */
@Command(
    name = "verify-message",
    description =
        "Checks the CMS or LAU signatures of received files. Exit 1 if any is missing or wrong.")
final class VerifyMessageCommand implements Callable<Integer> {
  private static final String LAU_FAULT =
      "the LAU signature does not match: the message was altered, or the key is another";

  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files or messages, as received.")
  private List<Path> files;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "For CMS: the depository's certificates, as signing-key show prints them.")
  private @Nullable Path certificates;

  @Option(
      names = "--lau-key",
      paramLabel = "FILE",
      description = "For LAU: a file with the key. By default, " + LauKey.VARIABLE + " holds it.")
  private @Nullable Path keyFile;

  @Option(
      names = "--signature",
      paramLabel = "FILE",
      description = "One file's detached signature. By default, FILE.p7s or FILE.lau.")
  private @Nullable Path signature;

  private boolean failed;

  @Override
  public Integer call() throws IOException {
    if (certificates != null && keyFile != null) {
      throw new ParameterException(
          spec.commandLine(), "Give --certificate or --lau-key, not both.");
    } else if (signature != null && files.size() > 1) {
      throw new ParameterException(spec.commandLine(), "--signature is for one file.");
    }
    List<Certificate> trusted =
        certificates == null ? List.of() : Certificate.readAll(certificates);
    String key = certificates == null ? lauKey().value() : "";
    for (Path file : withoutTheirSignatures()) {
      try {
        if (certificates == null) {
          verifyLau(file, key);
        } else {
          verifyCms(file, trusted);
        }
      } catch (IOException e) {
        failed = true;
        spec.commandLine().getErr().println(OfflineReader.failure(file, e));
      }
    }
    return failed ? 1 : 0;
  }

  /** As in {@code verify-message out/*}, which also names each file's signature. */
  private Set<Path> withoutTheirSignatures() {
    Set<Path> messages = new LinkedHashSet<>(files);
    for (Path file : files) {
      messages.remove(DropFolder.signatureOf(file));
      messages.remove(DropFolder.lauOf(file));
    }
    return messages;
  }

  private LauKey lauKey() throws IOException {
    String variable = System.getenv(LauKey.VARIABLE);
    if (keyFile == null && variable == null) {
      throw new ParameterException(
          spec.commandLine(),
          "Give --certificate for CMS, or --lau-key or " + LauKey.VARIABLE + " for LAU.");
    }
    return (keyFile == null ? LauKey.parse(requireNonNullElse(variable, "")) : LauKey.read(keyFile))
        .orElseThrow(() -> new UserError("an LAU key is 32 characters, whole or in two halves"));
  }

  private void verifyCms(Path file, List<Certificate> trusted) throws IOException {
    Source content = OfflineReader.source(file);
    Path detached = requireNonNullElse(signature, DropFolder.signatureOf(file));
    report(
        file.toString(),
        "CMS",
        Files.exists(detached)
            ? Cms.faultOf(content, read(detached), trusted)
            : Optional.of("it is not signed: there is no " + detached));
  }

  private void verifyLau(Path file, String key) throws IOException {
    Source content = OfflineReader.source(file);
    Path detached = requireNonNullElse(signature, DropFolder.lauOf(file));
    if (signature != null || Files.exists(detached)) {
      try (InputStream in = content.open()) {
        boolean matches = Lau.isOf(in.readAllBytes(), new String(read(detached), ISO_8859_1), key);
        report(file.toString(), "LAU", matches ? Optional.empty() : Optional.of(LAU_FAULT));
      }
      return;
    }
    new Messages()
        .read(
            content,
            reading ->
                report(
                    file + ":" + reading.line(),
                    "LAU",
                    Lau.signatureIn(reading)
                        .map(
                            isBy ->
                                isBy.test(key) ? Optional.<String>empty() : Optional.of(LAU_FAULT))
                        .orElse(Optional.of("it has no LAU signature"))));
  }

  private static byte[] read(Path detached) {
    try (InputStream in = Files.newInputStream(detached)) {
      return in.readNBytes(Delivery.LONGEST_SIGNATURE);
    } catch (IOException e) {
      throw new UserError(OfflineReader.failure(detached, e));
    }
  }

  private void report(String place, String method, Optional<String> fault) {
    failed |= fault.isPresent();
    spec.commandLine()
        .getOut()
        .println(
            Excerpts.printable(
                place + fault.map(cause -> ": FAILED: " + cause).orElse(": ok: " + method)));
  }
}
