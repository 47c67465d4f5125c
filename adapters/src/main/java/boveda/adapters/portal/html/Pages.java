package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.DaySummary;
import boveda.adapters.portal.read.InstructionDetails;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.read.MessageDetails;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.portal.web.CsvExport;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.views.Audience;
import boveda.settlement.model.Folio;
import io.javalin.http.HandlerType;
import java.util.Map;

/** The pages that a signed-in user reads: each list, today, an instruction and a message. */
public final class Pages {
  private static final int PAGE_SIZE = 50;
  private static final String INSTRUCTIONS = "instructions";

  private final PortalContext context;
  private final SignedInPages pages;

  private Pages(PortalContext context, SignedInPages pages) {
    this.context = context;
    this.pages = pages;
  }

  public static void addTo(SignedInPages pages, PortalContext context) {
    new Pages(context, pages).addRoutes();
  }

  private void addRoutes() {
    pages.add(HandlerType.GET, "/", Access.ANY_USER, this::today);
    pages.add(
        HandlerType.GET,
        "/instructions/{folio}",
        Access.reading(Audience.MEMBERS),
        this::instruction);
    pages.add(
        HandlerType.GET,
        "/messages/{input}",
        Access.reading(OperationLists.MESSAGES.audience()),
        this::message);
    for (Listing listing : SiteMap.LISTINGS) {
      Access access = Access.reading(listing.audience());
      pages.add(
          HandlerType.GET,
          "/" + listing.name(),
          access,
          (page, session) -> list(page, session, listing));
      pages.add(
          HandlerType.GET,
          "/" + listing.name() + ".csv",
          access,
          (page, session) -> CsvExport.write(page.request(), context, session.user(), listing));
    }
  }

  private void today(PageRequest page, Session session) {
    pages.show(
        page,
        session,
        200,
        "today",
        "today",
        Map.of("today", pages.read(session, reader -> DaySummary.of(reader, context.settings()))));
  }

  private void instruction(PageRequest page, Session session) {
    InstructionDetails details =
        Folio.parse(page.request().pathParam("folio"))
            .flatMap(
                folio ->
                    pages.read(
                        session,
                        reader ->
                            InstructionDetails.of(
                                reader, folio, context.settings(), context.inbound())))
            .orElseThrow(HttpError::notFound);
    pages.show(page, session, 200, "instruction", INSTRUCTIONS, Map.of("details", details));
  }

  private void message(PageRequest page, Session session) {
    String input = page.request().pathParam("input");
    MessageDetails details =
        pages
            .read(session, reader -> MessageDetails.of(reader, input, context.inbound()))
            .orElseThrow(HttpError::notFound);
    pages.show(
        page,
        session,
        200,
        "message",
        PageLayout.sectionOf(OperationLists.MESSAGES),
        Map.of("details", details));
  }

  private void list(PageRequest page, Session session, Listing listing) {
    Map<String, String> query = Endpoint.query(page.request());
    query.remove("lang");
    pages.show(
        page,
        session,
        200,
        "listing",
        PageLayout.sectionOf(listing),
        Map.of(
            "listing",
            listing,
            "query",
            query,
            "page",
            pages.read(session, reader -> reader.page(listing.view(), query, PAGE_SIZE))));
  }
}
