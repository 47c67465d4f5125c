package boveda.adapters.dropfolder;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds files that a process on this machine has open for writing, as far as Linux shows them to
 * us.
 */
final class OpenFiles {
  private static final Path PROCESSES = Path.of("/proc");

  private OpenFiles() {}

  /** Those directly in this folder; none where there is no way to tell. */
  static Set<Path> beingWritten(Path folder) throws IOException {
    Path real = folder.toRealPath();
    Set<Path> found = new HashSet<>();
    for (Path process : list(PROCESSES, "[0-9]*")) {
      for (Path descriptor : list(process.resolve("fd"), "*")) {
        try {
          Path target = Files.readSymbolicLink(descriptor);
          // The link's own permissions tell how the file was opened.
          if (real.equals(target.getParent())
              && Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                  .contains(PosixFilePermission.OWNER_WRITE)) {
            found.add(folder.resolve(target.getFileName()));
          }
        } catch (IOException e) {
          // It was closed meanwhile.
        }
      }
    }
    return found;
  }

  private static List<Path> list(Path folder, String glob) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
      stream.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      // The process has ended, or is another user's.
    }
    return entries;
  }
}
