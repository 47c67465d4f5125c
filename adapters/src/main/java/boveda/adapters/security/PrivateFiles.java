package boveda.adapters.security;

import static java.util.Objects.requireNonNull;

import boveda.adapters.dropfolder.DropFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Writes files that only their owner can read, from their first byte on. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** Fails if the file exists. */
  public static void create(Path file, String content) throws IOException {
    FileAttribute<?>[] ownerOnly =
        file.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    Files.writeString(
        Files.createFile(file, ownerOnly),
        content,
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
  }

  /** A reader sees the old content or the new, and a crash does not bring the old back. */
  public static void replace(Path file, String content) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    Files.deleteIfExists(draft);
    create(draft, content);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    DropFolder.sync(requireNonNull(file.toAbsolutePath().getParent()));
  }
}
