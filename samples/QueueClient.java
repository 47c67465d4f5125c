import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * Sends files to a party's inbound queue and prints what comes back, over STOMP and with no
 * library. The password is in BOVEDA_PASSWORD, and each file's signature is beside it as FILE.p7s.
 *
 * <pre>java samples/QueueClient.java PORT|tls://HOST:PORT PARTY [FILE]...</pre>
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
    String password = System.getenv("BOVEDA_PASSWORD");
    if (arguments.length < 2 || password == null) {
      System.err.println(
          "usage: BOVEDA_PASSWORD=... java QueueClient.java PORT|tls://HOST:PORT PARTY [FILE]...");
      System.exit(2);
    }
    String party = arguments[1];
    try (Socket socket = connect(arguments[0])) {
      QueueClient client = new QueueClient(socket);
      client.write(
          "CONNECT\naccept-version:1.2\nhost:localhost\nlogin:" + party + "\npasscode:" + password,
          new byte[0]);
      client.read();
      for (int i = 2; i < arguments.length; i++) {
        // The receipt comes once the broker has the message on disk.
        client.write(
            "SEND\ndestination:boveda.in."
                + party
                + "\npersistent:true\nreceipt:"
                + i
                + signatureOf(arguments[i]),
            Files.readAllBytes(Path.of(arguments[i])));
        client.read();
      }
      client.write(
          "SUBSCRIBE\nid:0\nack:client-individual\ndestination:boveda.out." + party, new byte[0]);
      socket.setSoTimeout(QUIET_MILLIS);
      client.printUntilQuiet();
    }
  }

  /** Over TLS, the JVM's trust store must vouch for the host: see javax.net.ssl.trustStore. */
  private static Socket connect(String address) throws IOException {
    if (!address.startsWith("tls://")) {
      return new Socket("127.0.0.1", Integer.parseInt(address));
    }
    URI uri = URI.create(address);
    SSLSocket socket =
        (SSLSocket) SSLSocketFactory.getDefault().createSocket(uri.getHost(), uri.getPort());
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    socket.setSSLParameters(parameters);
    return socket;
  }

  /** The header that carries a file's signature; nothing if it has none. */
  private static String signatureOf(String file) throws IOException {
    Path signature = Path.of(file + ".p7s");
    return Files.exists(signature)
        ? "\nsignature:" + Base64.getEncoder().encodeToString(Files.readAllBytes(signature))
        : "";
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
