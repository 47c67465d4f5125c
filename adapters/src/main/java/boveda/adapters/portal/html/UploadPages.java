package boveda.adapters.portal.html;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.capture.Answer;
import boveda.adapters.portal.capture.ApprovalPolicy;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.capture.Upload;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.Approval;
import boveda.adapters.users.User;
import boveda.settlement.model.Words;
import io.javalin.http.HandlerType;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Uploading a file of any format: choosing it, its preview, and what became of each message. */
public final class UploadPages {
  public static final String PATH = "/upload";

  /**
   * A file that has been previewed. A user has one at a time, in memory. It is locked while it is
   * shown or sent.
   */
  private static final class Previewed {
    final String token = SecureTokens.token();
    final Approval.File file;
    final Session session;
    final Instant expires;
    List<Integer> repeats = List.of();
    @Nullable Consumer<PageRequest> result;

    Previewed(Approval.File file, Session session, Instant expires) {
      this.file = file;
      this.session = session;
      this.expires = expires;
    }

    List<Integer> leftOut(@Nullable String choice) {
      return "send".equals(choice) ? List.of() : repeats;
    }
  }

  private final PortalContext context;
  private final SignedInPages pages;
  private final Map<String, Previewed> previewed = new ConcurrentHashMap<>();

  private UploadPages(PortalContext context, SignedInPages pages) {
    this.context = context;
    this.pages = pages;
  }

  public static void addTo(SignedInPages pages, PortalContext context) {
    UploadPages uploads = new UploadPages(context, pages);
    pages.add(HandlerType.GET, PATH, Upload.ACCESS, uploads::open);
    pages.add(HandlerType.POST, PATH, Upload.ACCESS, uploads::receive);
    pages.add(HandlerType.POST, PATH + "/send", Upload.ACCESS, uploads::confirm);
  }

  private void open(PageRequest page, Session session) {
    Optional<Previewed> waiting = find(session, page.request().queryParam("file"));
    if (waiting.isEmpty()) {
      show(page, session, 200, Map.of());
      return;
    }
    Previewed file = waiting.get();
    synchronized (file) {
      if (file.result == null) {
        preview(page, session, file);
      } else {
        file.result.accept(page);
      }
    }
  }

  private void receive(PageRequest page, Session session) throws IOException {
    UploadedFile file = page.request().uploadedFile("file");
    if (file == null) {
      throw new HttpError(400, "bad-request", "file: a file is needed");
    }
    if (file.size() > context.settings().get(PortalSettings.UPLOAD_BYTES)) {
      throw HttpError.tooLarge();
    }
    MessageBatch batch;
    try (InputStream content = file.content()) {
      batch = MessageBatch.ofFile(context.inbound(), file.filename(), content.readAllBytes());
    }
    if (!page.posted(FormPages.STEP).equals(FormPages.REVIEW)) {
      send(session, batch).accept(page);
      return;
    }
    Instant now = context.realTime().instant();
    Previewed waiting =
        new Previewed(
            requireNonNull(batch.file()),
            session,
            now.plus(context.settings().get(PortalSettings.IDLE)));
    previewed.values().removeIf(other -> other.expires.isBefore(now));
    previewed.put(session.user().name(), waiting);
    page.redirect(addressOf(waiting));
  }

  private void preview(PageRequest page, Session session, Previewed file) {
    User user = session.user();
    MessageBatch batch = MessageBatch.ofFile(context.inbound(), file.file);
    UploadView whole = viewOf(user, batch, Upload.trial(context, user, batch));
    file.repeats = whole.placesOfRepeats();
    List<Integer> leftOut = file.leftOut(page.request().queryParam("repeats"));
    MessageBatch sent = batch.without(leftOut);
    UploadView view =
        (leftOut.isEmpty() ? whole : viewOf(user, sent, Upload.trial(context, user, sent)))
            .asPreview(
                file.token,
                ApprovalPolicy.groundFor(context, user.party(), sent).orElse(null),
                whole,
                leftOut);
    show(page, session, 200, Map.of("view", view));
  }

  /** A second click finds the first one's result, and sends nothing. */
  private void confirm(PageRequest page, Session session) {
    Previewed file = find(session, page.posted("file")).orElse(null);
    if (file == null) {
      page.setAddress(PATH);
      show(page, session, 422, Map.of("expired", true));
      return;
    }
    synchronized (file) {
      if (file.result == null) {
        MessageBatch batch =
            MessageBatch.ofFile(context.inbound(), file.file)
                .without(file.leftOut(page.posted("repeats")));
        file.result = send(session, batch);
      }
    }
    page.redirect(addressOf(file));
  }

  /** Sends the file, and returns how to show what came of it. */
  private Consumer<PageRequest> send(Session session, MessageBatch batch) {
    Upload upload = Upload.send(context, session.user(), batch);
    String approval = upload.approval();
    if (approval != null) {
      session.setNotice(Words.of(FormResult.State.AWAITING_APPROVAL));
      return page -> page.redirect(ApprovalPages.pathOf(approval));
    }
    UploadView view = viewOf(session.user(), batch, upload.answers());
    return page -> show(page, session, 200, Map.of("view", view));
  }

  private UploadView viewOf(User user, MessageBatch batch, List<Answer> answers) {
    return Lookups.read(context, user.party(), lookups -> UploadView.of(lookups, batch, answers));
  }

  private Optional<Previewed> find(Session session, @Nullable String token) {
    return Optional.ofNullable(previewed.get(session.user().name()))
        .filter(file -> file.session.equals(session) && file.token.equals(token));
  }

  private static String addressOf(Previewed file) {
    return Display.address(PATH, Map.of("file", file.token));
  }

  private void show(PageRequest page, Session session, int status, Map<String, Object> model) {
    pages.show(page, session, status, "upload", "instructions", model);
  }
}
