package boveda.adapters.sftp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_FAILURE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.sshd.sftp.common.SftpException;
import org.apache.sshd.sftp.server.Handle;
import org.apache.sshd.sftp.server.SftpSubsystem;
import org.jspecify.annotations.Nullable;

/**
 * A file that is being uploaded. Only {@link #finish} keeps it: {@link #close}, which is all that a
 * dropped connection causes, discards it.
 */
final class UploadHandle extends Handle {
  private final PartyFiles files;
  private final String name;
  private final boolean appends;
  private final FileChannel channel;
  private long size;
  private long written;

  /** Clients close a file after a failed write too, and what they sent of it must not be taken. */
  private @Nullable IOException failure;

  UploadHandle(SftpSubsystem session, String handle, PartyFiles files, String name, boolean appends)
      throws IOException {
    super(session, files.newUpload(), handle);
    this.files = files;
    this.name = name;
    this.appends = appends;
    channel = FileChannel.open(getFile(), CREATE_NEW, WRITE);
  }

  String name() {
    return name;
  }

  /** Starts from a draft's content, for a client that resumes it or appends to it. */
  void continueFrom(Path draft) throws IOException {
    byte[] block = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(draft, NOFOLLOW_LINKS)) {
      for (int read = in.read(block); read >= 0; read = in.read(block)) {
        write(size, ByteBuffer.wrap(block, 0, read));
      }
    }
  }

  void write(long offset, ByteBuffer bytes) throws IOException {
    requireWhole();
    try {
      long position = appends ? size : offset;
      long end = position < 0 ? position : position + bytes.remaining();
      if (end < 0 || end > size) {
        files.reserve(size, end);
        size = end;
      }
      written += bytes.remaining();
      while (bytes.hasRemaining()) {
        position += channel.write(bytes, position);
      }
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** A greater length only announces what is to come, and adds no bytes. */
  void truncate(long length) throws IOException {
    if (length >= 0 && length < size) {
      channel.truncate(length);
      files.release(size - length);
      size = length;
    }
  }

  /** Returns once the file is durable under its name. */
  void finish() throws IOException {
    requireWhole();
    if (written < size) {
      // As when a client resumes an upload that was discarded with its connection.
      throw new SftpException(SSH_FX_FAILURE, "a part of the file never came; send all of it");
    }
    channel.force(true);
    channel.close();
    files.publish(getFile(), name);
  }

  @Override
  public void close() throws IOException {
    super.close();
    files.release(size);
    size = 0;
    try (channel) {
      Files.deleteIfExists(getFile());
    }
  }

  private void requireWhole() throws IOException {
    if (failure != null) {
      throw failure instanceof SftpException
          ? failure
          : new SftpException(SSH_FX_FAILURE, "a part of the file was not stored; send it again");
    }
  }
}
