package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.DaySummary;
import boveda.adapters.portal.read.HealthDetails;
import boveda.adapters.portal.read.MarketSummary;
import boveda.adapters.portal.read.OwnDay;
import boveda.adapters.views.Audience;
import boveda.adapters.views.PartyReader;
import io.javalin.http.HandlerType;
import java.util.Map;
import java.util.function.Function;

/** The pages that a signed-in user reads: the overviews here, and the lists and details. */
public final class Pages {
  private final PortalContext context;
  private final SignedInPages pages;

  private Pages(PortalContext context, SignedInPages pages) {
    this.context = context;
    this.pages = pages;
  }

  public static void addTo(SignedInPages pages, PortalContext context) {
    new Pages(context, pages).addRoutes();
    new ListPages(context, pages).addRoutes();
    new DetailPages(context, pages).addRoutes();
  }

  private void addRoutes() {
    Access operator = Access.reading(Audience.OPERATOR);
    add("/", Access.ANY_USER, "today", this::today);
    add(
        "/market",
        operator,
        "market",
        reader -> Map.of("market", MarketSummary.of(reader, context.settings())));
    add(
        "/health",
        operator,
        "health",
        reader -> Map.of("health", HealthDetails.of(reader, context.health().get())));
  }

  private void add(
      String path, Access access, String name, Function<PartyReader, Map<String, Object>> model) {
    pages.add(
        HandlerType.GET,
        path,
        access,
        (PageRequest page, Session session) ->
            pages.show(page, session, 200, name, name, pages.read(session, model)));
  }

  private Map<String, Object> today(PartyReader reader) {
    DaySummary summary = DaySummary.of(reader, context.settings());
    return reader.party().isMember()
        ? Map.of(
            "today", summary,
            "ownDay", OwnDay.of(reader, context.clock().get()),
            "clabe", reader.member().map(member -> member.clabe().value()).orElse(""))
        : Map.of("today", summary, "health", HealthDetails.of(reader, context.health().get()));
  }
}
