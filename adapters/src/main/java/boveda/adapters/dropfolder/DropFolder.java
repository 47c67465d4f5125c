package boveda.adapters.dropfolder;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.reading.Source;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;

/** One party's folders. */
public record DropFolder(Path root) {
  private static final String SIGNATURE = ".p7s";
  private static final char UNDECODED = '\uFFFD';

  public static DropFolder of(Path exchange, Party party) {
    return new DropFolder(exchange.resolve(party.name()));
  }

  public Path in() {
    return root.resolve("in");
  }

  public Path out() {
    return root.resolve("out");
  }

  /** Holds the file that is being read, out of its sender's reach. */
  Path work() {
    return root.resolve("work");
  }

  /**
   * Holds the complete uploads that wait to be read. It is made for the first of them, since the
   * gateway may not be allowed to write to a root that another SFTP server confines its users to.
   */
  Path uploads() {
    return root.resolve("uploads");
  }

  /** Holds the uploads whose bytes are still arriving. */
  public Path unfinishedUploads() {
    return root.resolve("unfinished");
  }

  public Path archive() {
    return root.resolve("archive");
  }

  public Path rejected() {
    return root.resolve("rejected");
  }

  public DropFolder create() throws IOException {
    for (Path folder : List.of(in(), out(), work(), archive(), rejected())) {
      Files.createDirectories(folder);
    }
    return this;
  }

  /** Whether no dropped file waits, and no file is being read. */
  public boolean isEmpty() {
    try (Stream<Path> offered = Files.list(in());
        Stream<Path> taken = Files.list(work())) {
      return offered.noneMatch(DropFolder::isOffered) && taken.findAny().isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a sender means this file to be taken. Hidden files and drafts are left alone. */
  public static boolean isOffered(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return !name.startsWith(".")
        && !name.endsWith(".tmp")
        && !name.endsWith(".part")
        && !name.endsWith(".filepart")
        && !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS);
  }

  /** Whether this is a name that the gateway gives its own files in {@code in}. */
  public static boolean isReserved(Path file) {
    return file.getFileName().toString().matches("\\..*\\.(taken|rejected|moving)");
  }

  /** A new name for a file that the gateway is copying into {@code in}. */
  public static String reservedName() {
    return "." + UUID.randomUUID() + ".moving";
  }

  /** A link could point at any file that the gateway can read. */
  static boolean isPlain(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(file);
  }

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Where a file's detached signature goes. */
  public static Path signatureOf(Path file) {
    String name = file.getFileName().toString();
    if (name.indexOf(UNDECODED) < 0) {
      return file.resolveSibling(name + SIGNATURE);
    }
    // Only a URI keeps the bytes of a name that is not UTF-8.
    return file.resolveSibling(Path.of(URI.create(file.toUri() + SIGNATURE)).getFileName());
  }

  /** Where the LAU of an outbound file goes, if the file has no place for it. */
  public static Path lauOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".lau");
  }

  public static boolean isSignature(Path file) {
    return file.getFileName().toString().endsWith(SIGNATURE);
  }

  /** Writes and syncs a temporary file, then renames it, so that a reader never sees part of it. */
  public static void publish(Path file, String content) throws IOException {
    publish(file, Source.of("", content.getBytes(UTF_8)));
  }

  /** Publishes the signature first, so that the file is never seen without it. */
  public static void publish(Path file, Source content, byte[] signature) throws IOException {
    publish(signatureOf(file), Source.of("", signature));
    publish(file, content);
  }

  private static void publish(Path file, Source content) throws IOException {
    write(file, content, file.resolveSibling("." + file.getFileName() + ".tmp"));
  }

  static void write(Path file, Source content, Path draft) throws IOException {
    Files.deleteIfExists(draft);
    try (InputStream in = content.open();
        FileChannel out =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      in.transferTo(Channels.newOutputStream(out));
      out.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Renames a synced file. Between mounts it is copied through the draft, and deleted only once the
   * copy is durable.
   */
  public static void move(Path from, Path to, Path draft) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      write(to, Source.of(from), draft);
      sync(to.resolveSibling("."));
      sync(to.resolveSibling(".."));
      Files.delete(from);
    }
  }

  /** Syncs a folder's entries to disk, where the platform can. */
  public static void sync(Path folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (AccessDeniedException e) {
      // Windows cannot open a folder, and needs no such sync.
    }
  }
}
