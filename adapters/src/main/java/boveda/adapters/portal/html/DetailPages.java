package boveda.adapters.portal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.OpenRequests;
import boveda.adapters.portal.capture.Replacements;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.EventDetails;
import boveda.adapters.portal.read.ExceptionDetails;
import boveda.adapters.portal.read.InstructionDetails;
import boveda.adapters.portal.read.MessageDetails;
import boveda.adapters.portal.read.RepoDetails;
import boveda.adapters.users.Approval;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** The pages of one instruction, message, repo, event or exception. */
record DetailPages(PortalContext context, SignedInPages pages) {

  void addRoutes() {
    pages.add(HandlerType.GET, "/instructions/{folio}", Access.ANY_USER, this::instruction);
    addMessage("/messages/{input}", (user, key) -> MessageDetails.received(context, user, key));
    addMessage("/sent/{output}", (user, key) -> MessageDetails.sent(context, user, key));
    add(
        "/repos/{repo}",
        Access.ANY_USER,
        "repo",
        (user, key) ->
            context.readAs(
                user.party(), reader -> RepoDetails.of(reader, key, context.settings())));
    add(
        "/events/{event}",
        Access.ANY_USER,
        "event",
        (user, key) -> context.readAs(user.party(), reader -> EventDetails.of(reader, key)));
    pages.add(
        HandlerType.GET,
        "/exceptions/{exception}",
        Access.reading(Audience.OPERATOR),
        this::exception);
  }

  private void exception(PageRequest page, Session session) {
    ExceptionDetails details =
        found(page, session.user(), (user, key) -> ExceptionDetails.of(context, user, key));
    List<Approval> awaiting =
        Lookups.read(
            context,
            session.user().party(),
            lookups -> OpenRequests.applying(lookups, details.remedies()));
    pages.show(
        page,
        session,
        200,
        "exception",
        "exceptions",
        Map.of("details", details, "awaiting", awaiting));
  }

  private void instruction(PageRequest page, Session session) {
    Folio folio = Folio.parse(page.request().pathParam("folio")).orElseThrow(HttpError::notFound);
    InstructionDetails details =
        InstructionDetails.of(context, session.user(), folio).orElseThrow(HttpError::notFound);
    Party party = session.user().party();
    List<Approval> awaiting =
        Lookups.read(
            context,
            party,
            lookups ->
                lookups
                    .reader()
                    .instruction(folio)
                    .map(own -> OpenRequests.ending(lookups, own))
                    .orElse(List.of()));
    Optional<Instruction> replacement =
        Lookups.read(
            context,
            party,
            lookups ->
                lookups
                    .reader()
                    .instruction(folio)
                    .flatMap(own -> Replacements.replacementOf(lookups, own)));
    pages.show(
        page,
        session,
        200,
        "instruction",
        "instructions",
        Map.of(
            "details",
            details,
            "actions",
            InstructionLinks.of(context, session.user(), folio),
            "awaiting",
            awaiting,
            "replacement",
            replacement));
  }

  private void addMessage(String path, BiFunction<User, String, Optional<MessageDetails>> find) {
    add(path, Access.ANY_USER, "message", find);
    pages.add(
        HandlerType.GET,
        path + "/download",
        Access.ANY_USER,
        (page, session) -> {
          MessageDetails details = found(page, session.user(), find);
          page.request()
              .contentType("text/plain; charset=utf-8")
              .header("Content-Disposition", "attachment; filename=\"" + details.fileName() + "\"")
              .result(details.message().get("text").getBytes(UTF_8));
        });
  }

  /** The template's name, in the plural, is that of the menu's section. */
  private <T> void add(
      String path, Access access, String template, BiFunction<User, String, Optional<T>> find) {
    pages.add(
        HandlerType.GET,
        path,
        access,
        (page, session) ->
            pages.show(
                page,
                session,
                200,
                template,
                template + "s",
                Map.of("details", found(page, session.user(), find))));
  }

  private static <T> T found(
      PageRequest page, User user, BiFunction<User, String, Optional<T>> find) {
    String key = page.request().pathParamMap().values().iterator().next();
    return find.apply(user, key).orElseThrow(HttpError::notFound);
  }
}
