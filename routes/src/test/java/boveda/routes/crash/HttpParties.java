package boveda.routes.crash;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.auth.PendingUserChanges;
import boveda.adapters.portal.messages.OutboxMessage;
import boveda.adapters.portal.messages.PartyOutbox;
import boveda.adapters.users.Role;
import boveda.routes.home.Home;
import boveda.routes.portal.PortalWriter;
import boveda.settlement.model.Party;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The members as they post messages and read their outboxes, each from where it had got to. */
final class HttpParties {
  static final List<String> MEMBERS = List.of(Orders.SELLER, Orders.ISO_BUYER, Orders.FIN_BUYER);
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A message as the API gave it. */
  record Fetched(String party, long number, String text) {}

  /** Each member's outbox, as it was read. */
  final Map<String, List<Fetched>> outboxes = new HashMap<>();

  /** The messages that came back in the responses to posts. */
  final List<Fetched> answers = new ArrayList<>();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Map<String, String> tokens = new HashMap<>();
  private String address = "";

  HttpParties(Home home) throws IOException {
    PendingUserChanges users =
        new PendingUserChanges(
            PortalWriter.folderOf(home), home.settings(Map.of()), home.database());
    for (String member : MEMBERS) {
      tokens.put(
          member, users.enrol("test", "m" + member, Party.of(member), Role.CLERK, true).token());
      outboxes.put(member, new ArrayList<>());
    }
  }

  void connect(String portal) {
    address = portal;
  }

  void disconnect() {
    address = "";
  }

  boolean serves(String party) {
    return !address.isEmpty() && tokens.containsKey(party);
  }

  /** False if the gateway died first, with or without some of the messages. */
  boolean post(String member, List<String> bodies) {
    for (String body : bodies) {
      Optional<JsonNode> answer =
          call(member, request("messages").POST(HttpRequest.BodyPublishers.ofString(body)));
      if (answer.isEmpty()) {
        return false;
      }
      answer.get().findValues("answers").forEach(items -> addAll(answers, member, items));
    }
    return true;
  }

  void collect(String member) {
    if (serves(member)) {
      call(member, request("outbox?limit=1000&after=" + lastOf(member)))
          .ifPresent(page -> addAll(outboxes.get(member), member, page.get("items")));
    }
  }

  /** Reads what is left, without a web server. */
  void collectTheRest(PartyOutbox outbox) throws InterruptedException {
    for (String member : MEMBERS) {
      List<OutboxMessage> items;
      do {
        items = outbox.page(Party.of(member), lastOf(member), 1000, Duration.ZERO).items();
        for (OutboxMessage item : items) {
          outboxes.get(member).add(new Fetched(member, item.number(), item.text()));
        }
      } while (!items.isEmpty());
    }
  }

  private long lastOf(String member) {
    List<Fetched> read = outboxes.get(member);
    return read.isEmpty() ? 0 : read.get(read.size() - 1).number();
  }

  private static void addAll(List<Fetched> messages, String member, JsonNode items) {
    for (JsonNode item : items) {
      messages.add(new Fetched(member, item.get("number").asLong(), item.get("text").asText()));
    }
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + "/api/v1/" + path));
  }

  private Optional<JsonNode> call(String member, HttpRequest.Builder request) {
    try {
      HttpResponse<String> answer =
          http.send(
              request.header("Authorization", "Bearer " + tokens.get(member)).build(),
              HttpResponse.BodyHandlers.ofString());
      assertThat(answer.statusCode()).as(answer.body()).isIn(200, 202, 422);
      return Optional.of(JSON.readTree(answer.body()));
    } catch (IOException e) {
      disconnect();
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
