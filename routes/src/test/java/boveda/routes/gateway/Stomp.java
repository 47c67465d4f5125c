package boveda.routes.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;

/** Just enough of a STOMP client: each frame is answered, or the connection ends. */
final class Stomp implements Closeable {
  private final Socket socket;

  Stomp(Socket socket) throws IOException {
    this.socket = socket;
    socket.setSoTimeout(30_000);
  }

  void logIn(String user, String password) throws IOException {
    ask(
        "CONNECT\naccept-version:1.2\nhost:localhost"
            + (user == null ? "" : "\nlogin:" + user + "\npasscode:" + password),
        "");
  }

  /** Gives the next frame, and throws if that is an error. */
  String ask(String head, String body) throws IOException {
    socket.getOutputStream().write((head + "\nreceipt:1\n\n" + body + "\0").getBytes(UTF_8));
    return read();
  }

  String read() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = socket.getInputStream().read();
        next != 0;
        next = socket.getInputStream().read()) {
      if (next < 0) {
        throw new IOException("the broker closed the connection");
      }
      bytes.write(next);
    }
    String frame = bytes.toString(UTF_8).strip();
    if (frame.startsWith("ERROR")) {
      throw new IOException(frame);
    }
    return frame;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
