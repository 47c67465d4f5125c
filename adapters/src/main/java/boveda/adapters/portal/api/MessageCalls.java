package boveda.adapters.portal.api;

import static java.nio.charset.StandardCharsets.US_ASCII;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.MessageApprovals;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.messages.MessageResult;
import boveda.adapters.portal.messages.OutboxPage;
import boveda.adapters.portal.messages.PartyOutbox;
import boveda.adapters.portal.messages.PostedMessages;
import boveda.adapters.users.User;
import boveda.adapters.views.BadQuery;
import boveda.settlement.model.Party;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** {@code POST /messages} and {@code GET /outbox}. */
final class MessageCalls {
  static final String SIGNATURE = "Boveda-Signature";
  static final int LONGEST_NAME = 100;
  static final int LONGEST_WAIT_SECONDS = 60;
  static final int MOST_WAITING = 16;
  static final long HIGHEST_NUMBER = 9_999_999_999L;

  /** The answer to a body of messages. */
  record MessageResults(long taken, long faulty, List<MessageResult> results) {}

  private final PortalContext context;
  private final MessageApprovals approvals;
  private final PartyOutbox outbox;
  private final Map<Party, Semaphore> waiting = new ConcurrentHashMap<>();

  MessageCalls(PortalContext context, List<Form> forms) {
    this.context = context;
    approvals = new MessageApprovals(context, forms);
    outbox = new PartyOutbox(context);
  }

  void send(Context request, User user) throws IOException {
    Parameters query = new Parameters(request, "name");
    String name = query.text("name");
    if (name.length() > LONGEST_NAME || !name.matches("[^/\\\\\\p{Cc}]*")) {
      throw new BadQuery("name: expected a file's name of up to " + LONGEST_NAME + " characters");
    }
    byte[] body = Api.body(request, context.settings().get(PortalSettings.UPLOAD_BYTES));
    if (body.length == 0) {
      throw new HttpError(400, "bad-request", "the body is empty; send the messages as they are");
    }
    byte[] signature =
        Optional.ofNullable(request.header(SIGNATURE))
            .map(header -> header.getBytes(US_ASCII))
            .orElse(null);
    List<MessageResult> results =
        new PostedMessages(context, approvals, user, name, body, signature).process();
    long faulty =
        results.stream().filter(result -> result.outcome() == FormResult.State.REJECTED).count();
    int status =
        results.stream().mapToInt(result -> Api.statusOf(result.outcome())).min().orElse(200);
    Json.respond(request, status, new MessageResults(results.size() - faulty, faulty, results));
  }

  /** A call that waits leaves the web server's threads to the others. */
  void read(Context request, User user) {
    Parameters query = new Parameters(request, "after", "limit", "wait");
    long after = query.number("after", 0, 0, HIGHEST_NUMBER);
    int limit = (int) query.number("limit", Api.DEFAULT_LIMIT, 1, Api.MAX_LIMIT);
    Duration wait = Duration.ofSeconds(query.number("wait", 0, 0, LONGEST_WAIT_SECONDS));
    if (wait.isZero()) {
      Json.respond(request, 200, page(user, after, limit, wait));
      return;
    }
    request.async(
        () -> {
          Semaphore places =
              waiting.computeIfAbsent(user.party(), party -> new Semaphore(MOST_WAITING));
          if (!places.tryAcquire()) {
            throw new HttpError(429, "busy", MOST_WAITING + " calls of your party wait already");
          }
          try {
            Json.respond(request, 200, page(user, after, limit, wait));
          } finally {
            places.release();
          }
        });
  }

  private OutboxPage page(User user, long after, int limit, Duration wait) {
    try {
      return outbox.page(user.party(), after, limit, wait);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new OutboxPage(List.of(), after, null);
    }
  }
}
