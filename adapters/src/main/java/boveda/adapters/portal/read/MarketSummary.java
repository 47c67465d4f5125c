package boveda.adapters.portal.read;

import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.MarketDay;
import boveda.settlement.settings.Settings;
import java.util.Map;

/** The operator's view of the market's day. Each table has the largest value first. */
public record MarketSummary(
    Facts day, ListPage cycles, ListPage settled, ListPage fails, ListPage holdUps) {
  private static final int ROWS = 50;
  private static final View SETTLED =
      MarketDay.SETTLED.select("settled", "route, trades, parts, value, currency").latestFirst();

  public static final Listing FAILS =
      Listing.of(
              MarketDay.FAILS
                  .select("fail-causes", "cause, route, trades, value, currency")
                  .latestFirst())
          .totalling("currency", "trades", "value");

  public static final Listing HOLD_UPS =
      Listing.of(
          MarketDay.HOLD_UPS
              .select(
                  "hold-ups",
                  "member, failing, counterparty, heldUp, cause, trades, value, currency")
              .hiding("member", "counterparty")
              .within("value", "currency")
              .link("failing", "/instructions?member={member}&q={counterparty}")
              .latestFirst());

  public static MarketSummary of(PartyReader reader, Settings settings) {
    Facts day = DaySummary.dayOf(reader, settings);
    return new MarketSummary(
        day,
        DaySummary.cyclesOf(reader, day.get("date")),
        reader.page(SETTLED, Map.of(), ROWS),
        reader.page(FAILS.view(), Map.of(), ROWS),
        reader.page(HOLD_UPS.view(), Map.of(), ROWS));
  }
}
