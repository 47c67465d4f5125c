package boveda.adapters.portal.html;

import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.read.FailCharts;
import boveda.adapters.portal.web.Endpoint;
import io.javalin.http.HandlerType;
import java.util.Map;

/** The charts of fails by month, cause and member. */
public final class FailPages {
  static final String SECTION = "fails";
  static final String PATH = "/fail-charts";

  private FailPages() {}

  public static void addTo(SignedInPages pages) {
    pages.add(
        HandlerType.GET,
        PATH,
        Access.ANY_USER,
        (page, session) -> {
          String month = Endpoint.query(page.request()).getOrDefault("month", "");
          FailCharts fails = pages.read(session, reader -> FailCharts.of(reader, month));
          pages.show(
              page, session, 200, "failCharts", SECTION, Map.of("fails", fails, "month", month));
        });
  }
}
