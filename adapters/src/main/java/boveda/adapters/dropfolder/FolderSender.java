package boveda.adapters.dropfolder;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.channel.Packed;
import boveda.adapters.channel.Packer;
import boveda.adapters.channel.Sender;
import boveda.adapters.store.rows.Outgoing;
import boveda.messages.reading.Source;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes messages into their parties' outbound folders, under names that sort in the order they
 * were sent.
 */
public final class FolderSender implements Sender {
  /** From this many messages in a row that can share a file, one file saves a sync for each. */
  private static final int BUNDLE_FROM = 50;

  /** The messages of one file, and its content. */
  private record OutFile(List<Outgoing> messages, Packed packed) {}

  private final Path exchange;
  private final Packer packer;

  public FolderSender(Path exchange, Packer packer) {
    this.exchange = exchange;
    this.packer = packer;
  }

  @Override
  public Map<Party, String> send(List<Outgoing> messages) {
    Map<Party, String> failures = new TreeMap<>();
    messages.stream()
        .collect(Collectors.groupingBy(Outgoing::party, TreeMap::new, Collectors.toList()))
        .forEach((party, own) -> send(party, own).ifPresent(cause -> failures.put(party, cause)));
    return failures;
  }

  /** The cause of a failure, if there is one. */
  private Optional<String> send(Party party, List<Outgoing> messages) {
    List<OutFile> files;
    try {
      files = pack(messages);
    } catch (IOException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
    try {
      Path out = Files.createDirectories(DropFolder.of(exchange, party).out());
      for (OutFile file : files) {
        publish(nameOf(out, file), file.packed());
      }
      DropFolder.sync(out);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of("its out folder cannot be written (" + e.getClass().getSimpleName() + ")");
    }
  }

  private List<OutFile> pack(List<Outgoing> messages) throws IOException {
    List<OutFile> files = new ArrayList<>();
    int next = 0;
    while (next < messages.size()) {
      Outgoing first = messages.get(next);
      List<Outgoing> run =
          messages.subList(next, messages.size()).stream()
              .takeWhile(message -> !isNamedRepeat(message) && packer.canShareFile(first, message))
              .toList();
      List<Outgoing> together = run.size() >= BUNDLE_FROM ? run : List.of(first);
      files.add(new OutFile(together, packer.file(together)));
      next += together.size();
    }
    return files;
  }

  /** A detached signature comes first, so that the file is never seen without it. */
  private static void publish(Path file, Packed packed) throws IOException {
    String signature = packed.signature();
    String lau = packed.lau();
    if (lau != null) {
      DropFolder.publish(DropFolder.lauOf(file), lau);
    }
    if (signature == null) {
      DropFolder.publish(file, packed.body());
    } else {
      DropFolder.publish(
          file,
          Source.of("", packed.body().getBytes(UTF_8)),
          Base64.getDecoder().decode(signature));
    }
  }

  private static Path nameOf(Path out, OutFile file) {
    Outgoing first = file.messages().get(0);
    String number = Digits.padded(first.number(), 10);
    String extension = file.packed().extension();
    if (file.messages().size() > 1) {
      return bundleName(
          out, number, file.messages(), extension.equals("fin") ? ".RJE.fin" : ".PDU.xml");
    }
    String repeat = isNamedRepeat(first) ? "-repeat-" + first.id() : "";
    return out.resolve(number + repeat + "." + first.type() + "." + extension);
  }

  /**
   * A resent bundle may hold more messages than the first copy, so it gets another name. Otherwise
   * a member that had just fetched the first copy would delete it unread.
   */
  private static Path bundleName(Path out, String number, List<Outgoing> run, String ending) {
    Path usual = out.resolve(number + ending);
    return Files.exists(usual)
        ? out.resolve(number + "-to-" + run.get(run.size() - 1).number() + ending)
        : usual;
  }

  /**
   * Whether the file name must mark a repeat. A resend after a failure keeps its name, except a
   * CSV, whose body cannot carry the mark.
   */
  private static boolean isNamedRepeat(Outgoing message) {
    Long first = message.repeats();
    return first != null && (first != message.id() || message.extension().equals("csv"));
  }
}
