package boveda.adapters.sftp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_NO_SUCH_FILE;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_PERMISSION_DENIED;

import boveda.adapters.dropfolder.DropFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.apache.sshd.sftp.common.SftpException;

/**
 * The tree that a party sees: {@code /in} with its drafts and {@code /out} with its messages. No
 * other path exists for it, and a link in either folder is neither shown nor followed.
 */
record PartyPaths(DropFolder folder) {
  static final String IN = "/in/";
  private static final String OUT = "/out/";
  private static final Set<String> FOLDERS = Set.of("/", "/in", "/out");

  /** Leaves room within a file system's 255 for the endings that the gateway adds. */
  private static final int LONGEST_NAME_BYTES = 240;

  /** An absolute path without {@code .} or {@code ..}, which cannot climb above the root. */
  static String normalised(String remote) {
    Deque<String> names = new ArrayDeque<>();
    for (String name : remote.split("/", -1)) {
      if (name.equals("..")) {
        names.pollLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return "/" + String.join("/", names);
  }

  /** Whether a listing shows this normalised path. */
  boolean shows(String path) {
    return FOLDERS.contains(path)
        || (isIn(IN, path) && PartyFiles.isDraft(local(path)))
        || (isIn(OUT, path)
            && DropFolder.isOffered(local(path))
            && Files.isRegularFile(local(path), NOFOLLOW_LINKS));
  }

  /** The normalised path of something that is shown, or of a name that is free for an upload. */
  String visible(String remote) throws SftpException {
    String path = normalised(remote);
    if (!shows(path) && !(isIn(IN, path) && Files.notExists(local(path), NOFOLLOW_LINKS))) {
      throw noSuchFile();
    }
    return path;
  }

  /** A draft or an outbound message. */
  Path existingFile(String remote) throws SftpException {
    String path = normalised(remote);
    if (FOLDERS.contains(path) || !shows(path)) {
      throw noSuchFile();
    }
    return local(path);
  }

  /** The place in {@code in} that an upload or a rename names. */
  Path uploadTarget(String remote) throws SftpException {
    String path = normalised(remote);
    if (!isIn(IN, path)
        || DropFolder.isReserved(local(path))
        || Files.isDirectory(local(path), NOFOLLOW_LINKS)) {
      throw new SftpException(
          SSH_FX_PERMISSION_DENIED,
          "expected in/NAME, with a name of up to "
              + LONGEST_NAME_BYTES
              + " bytes and no backslash or control character");
    }
    return local(path);
  }

  private static boolean isIn(String parent, String path) {
    if (!path.startsWith(parent)) {
      return false;
    }
    String name = path.substring(parent.length());
    return name.matches("[^/\\\\\\p{Cc}]+") && name.getBytes(UTF_8).length <= LONGEST_NAME_BYTES;
  }

  private Path local(String path) {
    return folder.root().resolve(path.substring(1));
  }

  private static SftpException noSuchFile() {
    return new SftpException(SSH_FX_NO_SUCH_FILE, "there is no such file");
  }
}
