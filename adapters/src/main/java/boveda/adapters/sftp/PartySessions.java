package boveda.adapters.sftp;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.sftp.common.SftpException;
import org.apache.sshd.sftp.server.DirectoryHandle;
import org.apache.sshd.sftp.server.SftpErrorStatusDataHandler;
import org.apache.sshd.sftp.server.SftpFileSystemAccessor;
import org.apache.sshd.sftp.server.SftpSubsystemEnvironment;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.apache.sshd.sftp.server.SftpSubsystemProxy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each connection that has logged in a {@link PartySession}. */
final class PartySessions extends SftpSubsystemFactory {
  private static final Logger LOG = LoggerFactory.getLogger(PartySessions.class);

  PartySessions() {
    setFileSystemAccessor(new VisibleListings());
    setErrorStatusDataHandler(new RefusalTexts());
  }

  @Override
  public Command createSubsystem(ChannelSession channel) throws IOException {
    return new PartySession(channel, this, filesOf(channel.getSession()));
  }

  static PartyFiles filesOf(Session session) throws IOException {
    return SftpLogins.filesOf(session).orElseThrow(() -> new IOException("nobody has logged in"));
  }

  private static final class VisibleListings implements SftpFileSystemAccessor {
    @Override
    public DirectoryStream<Path> openDirectory(
        SftpSubsystemProxy subsystem,
        DirectoryHandle directory,
        Path folder,
        String handle,
        LinkOption... options)
        throws IOException {
      PartyPaths paths = new PartyPaths(filesOf(subsystem.getSession()).folder());
      return new Listing(folder, paths);
    }
  }

  /** The entries of a folder that its party is shown, in the order of their names. */
  private static final class Listing implements DirectoryStream<Path> {
    private final List<Path> entries;

    Listing(Path folder, PartyPaths paths) throws IOException {
      try (Stream<Path> all = Files.list(folder)) {
        entries =
            all.filter(
                    entry -> paths.shows(PartyPaths.normalised(folder + "/" + entry.getFileName())))
                .sorted()
                .toList();
      }
    }

    @Override
    public Iterator<Path> iterator() {
      return entries.iterator();
    }

    @Override
    public void close() {}
  }

  /**
   * Passes on our own refusals. Any other failure is only logged, as its text could name the
   * gateway's paths.
   */
  private static final class RefusalTexts implements SftpErrorStatusDataHandler {
    @Override
    public String resolveErrorMessage(
        SftpSubsystemEnvironment environment,
        int id,
        Throwable failure,
        int status,
        int command,
        Object... arguments) {
      if (!(failure instanceof SftpException
          || failure instanceof NoSuchFileException
          || failure instanceof EOFException)) {
        LOG.warn(
            "An SFTP request of {} failed: {}",
            environment.getSession().getUsername(),
            failure.toString());
      }
      return failure instanceof SftpException
          ? String.valueOf(failure.getMessage())
          : DEFAULT.resolveErrorMessage(environment, id, failure, status, command, arguments);
    }
  }
}
