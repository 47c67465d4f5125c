package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNull;

import boveda.adapters.users.Approval;
import boveda.messages.Inbound;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.desk.Command;
import boveda.settlement.inbox.Bytes;
import boveda.settlement.model.Folio;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The messages that one action of a user sends. They are approved together.
 *
 * @param form the name of the form that wrote them, or {@link #UPLOAD}
 * @param replaces the instruction that the first message cancels and the second takes the place of
 * @param file the file that they were read from
 */
public record MessageBatch(
    String form,
    String reference,
    List<Reading> readings,
    @Nullable Folio replaces,
    Approval.@Nullable File file) {
  public static final String UPLOAD = "upload";
  private static final int MAX_NAME_LENGTH = 100;

  /** The messages of a file in any format. */
  public static MessageBatch ofFile(Inbound inbound, String fileName, byte[] content) {
    String name =
        fileName
            .substring(0, Math.min(fileName.length(), MAX_NAME_LENGTH))
            .replaceAll("[^\\p{L}\\p{N} ._-]", "_");
    return ofBody(inbound, name, content);
  }

  /** The same under a name that is kept as it is, since it may name a price vendor. */
  public static MessageBatch ofBody(Inbound inbound, String name, byte[] content) {
    return ofFile(inbound, new Approval.File(name, new Bytes(content), List.of()));
  }

  /** The messages of a stored request, as they were when it was made. */
  public static MessageBatch of(Inbound inbound, Approval approval) {
    if (approval.file() != null) {
      return ofFile(inbound, approval.file());
    }
    return new MessageBatch(
        approval.form(),
        approval.reference(),
        Arrays.stream(approval.text().split(Approval.SEPARATOR, -1))
            .map(text -> read(inbound, text))
            .toList(),
        approval.replaces(),
        null);
  }

  /** Reads a message that a form has written. */
  static Reading read(Inbound inbound, String text) {
    return inbound.reread(Reading.UNKNOWN, null, "", text);
  }

  public static MessageBatch ofFile(Inbound inbound, Approval.File file) {
    List<Reading> readings = new ArrayList<>();
    try {
      inbound.read(Source.of(file.name(), file.content().toArray()), readings::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new MessageBatch(
            UPLOAD, file.name().isEmpty() ? UPLOAD : file.name(), readings, null, file)
        .without(file.leftOut());
  }

  /**
   * A whole file without the messages at these places, from 1. The others keep their references.
   */
  public MessageBatch without(Collection<Integer> places) {
    Approval.File whole = requireNonNull(file);
    Set<Integer> leftOut = Set.copyOf(places);
    return new MessageBatch(
        form,
        reference,
        IntStream.range(0, readings.size())
            .filter(i -> !leftOut.contains(i + 1))
            .mapToObj(readings::get)
            .toList(),
        null,
        new Approval.File(whole.name(), whole.content(), places.stream().sorted().toList()));
  }

  /** Whether each message stands by itself, so that some may be accepted and others not. */
  public boolean isList() {
    return file != null || form.equals(InstructionForms.MANY);
  }

  /** What a single form asks for. In a replacement, that is the new instruction. */
  public Command command() {
    return readings.get(readings.size() - 1).submission().command();
  }

  /** The commands that count towards its amount and value. */
  List<Command> commands() {
    return isList()
        ? readings.stream().map(reading -> reading.submission().command()).toList()
        : List.of(command());
  }

  /** The name of its file, which is never empty; empty if a form wrote it. */
  String source() {
    return file == null ? "" : reference;
  }
}
