package boveda.routes.crash;

import boveda.adapters.dropfolder.DropFolder;
import boveda.routes.home.Home;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every copy of every message that the parties were sent. */
final class ReceivedMessages {
  private static final Pattern REFERENCE = Pattern.compile("B[0-9]{15}");
  private static final Pattern MARK =
      Pattern.compile(
          "\\{5:\\{PDE:}}|\n *<PssblDplct>true</PssblDplct>|,\"possibleDuplicate\":true");

  /** One copy, whose text is without its mark. */
  record Copy(String party, Channel channel, String reference, String text, boolean marked) {}

  /** Deletes a file that has been read. */
  interface Deletion {
    void run() throws IOException;
  }

  final List<Copy> copies = new ArrayList<>();
  private final Home home;

  /** The broker hands a party the same copy again if the party's own commit was lost. */
  private final Set<String> messageIds = new HashSet<>();

  /** A party finds the same file again if the gateway died before it could delete it by SFTP. */
  private final Set<List<String>> undeleted = new HashSet<>();

  ReceivedMessages(Home home) {
    this.home = home;
  }

  static String unmarked(String text) {
    return MARK.matcher(text).replaceFirst("").strip();
  }

  void collect(String party, JMSConsumer queue) throws JMSException {
    for (Message message = queue.receiveNoWait();
        message != null;
        message = queue.receiveNoWait()) {
      String text = message.getBody(String.class);
      boolean csv = Party.AUTHORITIES.contains(Party.of(party));
      boolean marked =
          csv ? message.getBooleanProperty("possibleDuplicate") : MARK.matcher(text).find();
      if (messageIds.add(message.getJMSMessageID())) {
        copies.add(
            new Copy(
                party,
                Channel.QUEUE,
                message.getStringProperty("reference"),
                unmarked(text),
                marked));
      }
    }
  }

  /** Reads each file and deletes it. */
  void collectFiles() throws IOException {
    for (String party : Parties.SENDERS) {
      try (Stream<Path> listed = Files.list(home.folderOf(Party.of(party)).out())) {
        for (Path file : listed.filter(DropFolder::isOffered).sorted().toList()) {
          collectFile(
              party,
              file.getFileName().toString(),
              Files.readString(file),
              () -> Files.delete(file));
        }
      }
    }
  }

  void collectFile(String party, String name, String content, Deletion deletion)
      throws IOException {
    List<String> file = List.of(party, name, content);
    if (undeleted.add(file)) {
      for (String text : content.split("\r\n\\$\r\n", -1)) {
        String reference =
            REFERENCE
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow(() -> new AssertionError(text))
                .group();
        copies.add(
            new Copy(party, Channel.FOLDER, reference, unmarked(text), MARK.matcher(text).find()));
      }
    }
    deletion.run();
    undeleted.remove(file);
  }
}
