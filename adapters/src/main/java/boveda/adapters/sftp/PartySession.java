package boveda.adapters.sftp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FXF_APPEND_DATA;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_FAILURE;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_NO_SUCH_FILE;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_PERMISSION_DENIED;

import boveda.adapters.dropfolder.DropFolder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.sftp.common.SftpConstants;
import org.apache.sshd.sftp.common.SftpException;
import org.apache.sshd.sftp.server.FileHandle;
import org.apache.sshd.sftp.server.SftpSubsystem;
import org.apache.sshd.sftp.server.SftpSubsystemConfigurator;
import org.jspecify.annotations.Nullable;

/**
 * One party's SFTP requests, in version 3 of the protocol. It may upload to {@code in}, rename or
 * delete its drafts there, and download or delete what is in {@code out}. All else is refused.
 */
final class PartySession extends SftpSubsystem {
  static final Set<String> EXTENSIONS =
      Set.of("posix-rename@openssh.com", "fsync@openssh.com", "limits@openssh.com");

  private static final Set<Integer> REFUSED =
      Set.of(
          SftpConstants.SSH_FXP_MKDIR,
          SftpConstants.SSH_FXP_RMDIR,
          SftpConstants.SSH_FXP_READLINK,
          SftpConstants.SSH_FXP_SYMLINK,
          SftpConstants.SSH_FXP_LINK,
          SftpConstants.SSH_FXP_BLOCK,
          SftpConstants.SSH_FXP_UNBLOCK);

  private final PartyFiles files;
  private final PartyPaths paths;

  /** The upload that was just taken. Some clients check its size, and fail if it is not there. */
  private final Map<String, Map<String, Object>> justTaken = new HashMap<>();

  PartySession(ChannelSession channel, SftpSubsystemConfigurator configurator, PartyFiles files) {
    super(channel, configurator);
    this.files = files;
    paths = new PartyPaths(files.folder());
  }

  @Override
  protected void doProcess(Buffer request, int length, int type, int id) throws IOException {
    if (REFUSED.contains(type)) {
      sendStatus(prepareReply(request), id, SSH_FX_PERMISSION_DENIED, "no folders, links or locks");
    } else {
      super.doProcess(request, length, type, id);
    }
  }

  @Override
  protected void executeExtendedCommand(Buffer request, int id, String extension)
      throws IOException {
    if (EXTENSIONS.contains(extension)) {
      super.executeExtendedCommand(request, id, extension);
    } else {
      doUnsupportedExtension(request, id, extension);
    }
  }

  /** Every path that the library reads passes through here. */
  @Override
  protected Path resolveFile(String remote) throws IOException {
    return fileSystem.getPath(paths.visible(remote));
  }

  @Override
  protected String doOpen(int id, String remote, int flags, int access, Map<String, Object> wanted)
      throws IOException {
    justTaken.clear();
    Set<StandardOpenOption> options = FileHandle.getOpenOptions(flags, access);
    if (Set.of(READ).containsAll(options)) {
      paths.existingFile(remote);
      return super.doOpen(id, remote, flags, access, Map.of());
    }
    Path target = paths.uploadTarget(remote);
    boolean exists = PartyFiles.isDraft(target);
    if (exists && options.contains(CREATE_NEW)) {
      throw new SftpException(SSH_FX_FAILURE, "a draft has this name");
    }
    if (!exists && !options.contains(CREATE) && !options.contains(CREATE_NEW)) {
      throw new SftpException(SSH_FX_NO_SUCH_FILE, "there is nothing to resume; send all of it");
    }
    String handle = generateFileHandle(target);
    UploadHandle upload =
        new UploadHandle(this, handle, files, nameOf(target), (flags & SSH_FXF_APPEND_DATA) != 0);
    try {
      if (exists && !options.contains(TRUNCATE_EXISTING)) {
        upload.continueFrom(target);
      }
    } catch (IOException e) {
      upload.close();
      throw e;
    }
    handles.put(handle, upload);
    return handle;
  }

  @Override
  protected void doWrite(
      int id, String handle, long offset, int length, byte[] data, int start, int remaining)
      throws IOException {
    if (!(handles.get(handle) instanceof UploadHandle upload) || length < 0 || length > remaining) {
      throw new SftpException(SSH_FX_PERMISSION_DENIED, "only an upload to in/ can be written");
    }
    upload.write(offset, ByteBuffer.wrap(data, start, length));
  }

  /** The library calls this for the client's own close, and never for a dropped connection. */
  @Override
  protected void doClose(int id, String handle) throws IOException {
    try {
      if (handles.get(handle) instanceof UploadHandle upload) {
        requireLogin();
        Map<String, Object> attributes = attributesOf(upload.getFile());
        upload.finish();
        remember(upload.name(), attributes);
      }
    } finally {
      super.doClose(id, handle);
    }
  }

  @Override
  protected void doRename(int id, String from, String to, Collection<CopyOption> options)
      throws IOException {
    requireLogin();
    Path draft = paths.existingFile(from);
    Path target = paths.uploadTarget(to);
    if (!draft.startsWith(files.folder().in())) {
      throw new SftpException(SSH_FX_PERMISSION_DENIED, "only a draft in in/ can be renamed");
    }
    if (PartyFiles.isDraft(target) && !options.contains(StandardCopyOption.REPLACE_EXISTING)) {
      throw new SftpException(SSH_FX_FAILURE, "a draft has this name");
    }
    Map<String, Object> attributes = attributesOf(draft);
    files.publish(draft, nameOf(target));
    remember(nameOf(target), attributes);
  }

  @Override
  protected void doRemoveFile(int id, String remote) throws IOException {
    requireLogin();
    Path file = paths.existingFile(remote);
    Files.delete(file);
    // A deleted message that came back after a power cut would be a second copy without a mark.
    DropFolder.sync(file.resolveSibling("."));
  }

  @Override
  protected Map<String, Object> doStat(int id, String remote, int flags) throws IOException {
    return doLStat(id, remote, flags);
  }

  @Override
  protected Map<String, Object> doLStat(int id, String remote, int flags) throws IOException {
    String path = PartyPaths.normalised(remote);
    for (Object handle : handles.values()) {
      if (handle instanceof UploadHandle upload && path.equals(PartyPaths.IN + upload.name())) {
        return attributesOf(upload.getFile());
      }
    }
    Map<String, Object> taken = justTaken.remove(path);
    return taken != null ? taken : super.doLStat(id, remote, flags);
  }

  @Override
  protected Map<String, Object> doFStat(int id, String handle, int flags) throws IOException {
    return handles.get(handle) instanceof UploadHandle upload
        ? attributesOf(upload.getFile())
        : super.doFStat(id, handle, flags);
  }

  /** Clients set times and modes as a matter of course. Those are accepted, and not kept. */
  @Override
  protected void doSetStat(
      int id,
      String remote,
      int command,
      String extension,
      Map<String, ?> attributes,
      @Nullable Boolean followLinks)
      throws IOException {
    paths.uploadTarget(remote);
    if (attributes.containsKey("size")) {
      throw new SftpException(SSH_FX_PERMISSION_DENIED, "only an open upload can be shortened");
    }
  }

  @Override
  protected void doFSetStat(int id, String handle, Map<String, ?> attributes) throws IOException {
    if (!(handles.get(handle) instanceof UploadHandle upload)) {
      throw new SftpException(SSH_FX_PERMISSION_DENIED, "only an upload can be changed");
    }
    if (attributes.get("size") instanceof Number length) {
      upload.truncate(length.longValue());
    }
  }

  /** An upload is synced when it closes, and is not kept unless it does. */
  @Override
  protected void doOpenSSHFsync(int id, String handle) {}

  private void requireLogin() throws IOException {
    if (SftpLogins.isRevoked(getServerSession())) {
      throw new SftpException(SSH_FX_PERMISSION_DENIED, "the login has been revoked");
    }
  }

  private void remember(String name, Map<String, Object> attributes) {
    justTaken.clear();
    if (!PartyFiles.isDraft(files.folder().in().resolve(name))) {
      justTaken.put(PartyPaths.IN + name, attributes);
    }
  }

  private Map<String, Object> attributesOf(Path file) throws IOException {
    return getAttributes(file, NOFOLLOW_LINKS);
  }

  private static String nameOf(Path file) {
    return file.getFileName().toString();
  }
}
