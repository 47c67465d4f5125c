package boveda.adapters.portal.api;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Upload;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.read.DaySummary;
import boveda.adapters.portal.read.InstructionDetails;
import boveda.adapters.portal.read.ListReader;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.read.MessageDetails;
import boveda.adapters.portal.read.ReadingAudit;
import boveda.adapters.portal.read.WhatIfs;
import boveda.adapters.portal.web.CsvExport;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.adapters.views.BadQuery;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.ViewQuery;
import boveda.settlement.model.Folio;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.swagger.v3.oas.models.Operation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls under {@code /api/v1}: one for each list and form, plus today, an instruction, uploads,
 * whole messages and the outbox.
 */
public final class Api {
  public static final String ROOT = "/api/v1";
  static final int DEFAULT_LIMIT = 100;
  static final int MAX_LIMIT = 1000;
  private static final String BEARER = "Bearer ";
  static final int MAX_BODY_BYTES = 64 * 1024;

  private final PortalContext context;
  private final Users users;
  private final List<ApiCall> calls = new ArrayList<>();
  private final OpenApi openApi;
  private byte @Nullable [] description;

  public Api(PortalContext context, Users users, SiteMap siteMap, WhatIfs whatIfs) {
    this.context = context;
    this.users = users;
    openApi = new OpenApi(context.settings());
    get(
        "/today",
        Access.ANY_USER,
        "today",
        openApi::today,
        (request, user) ->
            Json.respond(
                request,
                200,
                context.readAs(user.party(), reader -> DaySummary.of(reader, context.settings()))));
    get(
        "/instructions/{folio}",
        Access.ANY_USER,
        "instruction",
        openApi::instruction,
        this::instruction);
    get(
        "/messages/{input}",
        Access.ANY_USER,
        "message",
        () -> openApi.message("input"),
        (request, user) ->
            found(request, MessageDetails.received(context, user, request.pathParam("input"))));
    get(
        "/sent/{output}",
        Access.ANY_USER,
        "message",
        () -> openApi.message("output"),
        (request, user) ->
            found(request, MessageDetails.sent(context, user, request.pathParam("output"))));
    for (Listing listing : SiteMap.LISTINGS) {
      Access access = Access.reading(listing.audience());
      get(
          "/" + listing.name(),
          access,
          listing.name(),
          () -> openApi.list(listing.view()),
          (request, user) -> list(request, user, listing));
      get(
          "/" + listing.name() + ".csv",
          access,
          listing.name(),
          () -> openApi.export(listing.view()),
          (request, user) -> CsvExport.write(request, context, user, listing, false));
    }
    for (Form form : siteMap.forms()) {
      post(
          "/commands/" + form.name(),
          form.access(),
          form.name(),
          () -> openApi.command(form),
          (request, user) -> submit(request, user, form));
    }
    calls.addAll(WhatIfCalls.of(whatIfs, openApi));
    post("/uploads", Upload.ACCESS, "upload", openApi::upload, this::upload);
    MessageCalls messages = new MessageCalls(context, siteMap.forms());
    post(
        "/messages",
        Access.capturing(Audience.ALL),
        "send-messages",
        openApi::send,
        messages::send);
    get("/outbox", Access.ANY_USER, "outbox", openApi::outbox, messages::read);
  }

  public List<Endpoint> endpoints() {
    return calls.stream()
        .map(
            call ->
                new Endpoint(
                    call.method(),
                    call.path(),
                    call.access(),
                    request -> {
                      User user = authenticate(request);
                      if (!call.access().admits(user)) {
                        throw HttpError.forbidden();
                      }
                      call.action().handle(request, user);
                    }))
        .toList();
  }

  public synchronized void describe(Context request) throws IOException {
    description = description != null ? description : openApi.document(calls);
    request.contentType("application/json").result(description);
  }

  /** Authenticates before answering 404, so that an anonymous caller always gets 401. */
  public void unknown(Context request) {
    authenticate(request);
    throw HttpError.notFound();
  }

  public static void fail(Context request, HttpError failure) {
    if (failure.status() == 401) {
      request.header("WWW-Authenticate", "Bearer");
    }
    Json.respond(
        request,
        failure.status(),
        new Failure(
            failure.code(),
            failure.detail().isEmpty()
                ? Texts.ENGLISH.optional("error." + failure.code())
                : failure.detail()));
  }

  record Failure(String error, String text) {}

  private User authenticate(Context request) {
    return Optional.ofNullable(request.header("Authorization"))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .flatMap(header -> users.withToken(header.substring(BEARER.length()).strip()))
        .orElseThrow(() -> new HttpError(401, "unauthorized", ""));
  }

  private void get(
      String path,
      Access access,
      String title,
      Supplier<Operation> description,
      ApiCall.Action action) {
    calls.add(
        new ApiCall(
            HandlerType.GET, ROOT + path, access, Texts.ENGLISH.title(title), description, action));
  }

  private void post(
      String path,
      Access access,
      String title,
      Supplier<Operation> description,
      ApiCall.Action action) {
    calls.add(
        new ApiCall(
            HandlerType.POST,
            ROOT + path,
            access,
            Texts.ENGLISH.title(title),
            description,
            action));
  }

  private void instruction(Context request, User user) {
    Json.respond(
        request,
        200,
        Folio.parse(request.pathParam("folio"))
            .flatMap(folio -> InstructionDetails.of(context, user, folio))
            .orElseThrow(HttpError::notFound));
  }

  private static void found(Context request, Optional<MessageDetails> message) {
    Json.respond(request, 200, message.orElseThrow(HttpError::notFound));
  }

  private void list(Context request, User user, Listing listing) {
    Map<String, String> query = Endpoint.query(request);
    String limit = requireNonNullElse(query.remove("limit"), Integer.toString(DEFAULT_LIMIT));
    if (!limit.matches("[1-9][0-9]{0,3}") || Integer.parseInt(limit) > MAX_LIMIT) {
      throw new BadQuery("limit: expected a number from 1 to " + MAX_LIMIT);
    }
    for (String key : query.keySet()) {
      if (!key.equals(ViewQuery.AFTER)
          && !key.equals(ViewQuery.SORT)
          && !listing.view().hasFilter(key, user.party())) {
        throw new BadQuery(key + ": this list has no such filter");
      }
    }
    ReadingAudit.record(context, user, listing);
    ListPage page =
        context.readAs(
            user.party(),
            reader ->
                new ListReader(reader, context, false)
                    .page(listing, query, Integer.parseInt(limit)));
    Json.respond(request, 200, new PageBody(page.items(), page.next()));
  }

  private record PageBody(List<ListPage.Item> items, @Nullable String next) {}

  private static void submit(Context request, User user, Form form) throws IOException {
    FormResult result = form.submit(user, Json.values(body(request, MAX_BODY_BYTES)));
    Json.respond(request, statusOf(result.outcome()), result);
  }

  static int statusOf(FormResult.State outcome) {
    return switch (outcome) {
      case ACCEPTED, DUPLICATE -> 200;
      case WAITING, AWAITING_APPROVAL, PARKED -> 202;
      case REJECTED -> 422;
    };
  }

  private void upload(Context request, User user) throws IOException {
    Upload upload =
        Upload.of(
            context,
            user,
            Endpoint.query(request).getOrDefault("name", ""),
            body(request, context.settings().get(PortalSettings.UPLOAD_BYTES)));
    Json.respond(
        request, upload.refusal() != null ? 422 : upload.approval() != null ? 202 : 200, upload);
  }

  static byte[] body(Context request, int limit) throws IOException {
    byte[] body = request.req().getInputStream().readNBytes(limit + 1);
    if (body.length > limit) {
      throw new HttpError(413, "too-large", "the body is over the limit of " + limit + " bytes");
    }
    return body;
  }
}
