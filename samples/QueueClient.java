import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Sends files to a party's inbound queue and prints what comes back, over STOMP and with no
 * library.
 *
 * <pre>java samples/QueueClient.java PORT PARTY [FILE]...</pre>
 */
public final class QueueClient {
  private static final int QUIET_MILLIS = 3000;

  private record Frame(String command, Map<String, String> headers, String body) {}

  private final InputStream in;
  private final OutputStream out;

  private QueueClient(Socket socket) throws IOException {
    in = new BufferedInputStream(socket.getInputStream());
    out = socket.getOutputStream();
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      System.err.println("usage: java QueueClient.java PORT PARTY [FILE]...");
      System.exit(2);
    }
    String party = arguments[1];
    try (Socket socket = new Socket("127.0.0.1", Integer.parseInt(arguments[0]))) {
      QueueClient client = new QueueClient(socket);
      client.write("CONNECT\naccept-version:1.2\nhost:localhost", new byte[0]);
      client.read();
      for (int i = 2; i < arguments.length; i++) {
        // The receipt comes once the broker has the message on disk.
        client.write(
            "SEND\ndestination:boveda.in." + party + "\npersistent:true\nreceipt:" + i,
            Files.readAllBytes(Path.of(arguments[i])));
        client.read();
      }
      client.write(
          "SUBSCRIBE\nid:0\nack:client-individual\ndestination:boveda.out." + party, new byte[0]);
      socket.setSoTimeout(QUIET_MILLIS);
      client.printUntilQuiet();
    }
  }

  private void printUntilQuiet() throws IOException {
    try {
      while (true) {
        Frame message = read();
        System.out.println(message.body() + "\n");
        write("ACK\nid:" + message.headers().get("ack"), new byte[0]);
      }
    } catch (SocketTimeoutException e) {
      write("DISCONNECT", new byte[0]);
    }
  }

  private void write(String head, byte[] body) throws IOException {
    out.write((head + "\ncontent-length:" + body.length + "\n\n").getBytes(UTF_8));
    out.write(body);
    out.write(0);
    out.flush();
  }

  private Frame read() throws IOException {
    String command = readUntil('\n');
    while (command.isEmpty()) {
      command = readUntil('\n');
    }
    Map<String, String> headers = new HashMap<>();
    for (String line = readUntil('\n'); !line.isEmpty(); line = readUntil('\n')) {
      headers.putIfAbsent(
          line.substring(0, line.indexOf(':')), line.substring(line.indexOf(':') + 1));
    }
    Frame frame = new Frame(command, headers, readUntil(0));
    if (frame.command().equals("ERROR")) {
      throw new IOException("the broker refused: " + headers.get("message"));
    }
    return frame;
  }

  private String readUntil(int end) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = in.read(); next != end; next = in.read()) {
      if (next < 0) {
        throw new EOFException("the broker closed the connection");
      }
      bytes.write(next);
    }
    return bytes.toString(UTF_8);
  }
}
