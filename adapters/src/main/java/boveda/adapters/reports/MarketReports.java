package boveda.adapters.reports;

import boveda.settlement.market.Account;
import boveda.settlement.market.CalendarDay;
import boveda.settlement.market.Member;
import boveda.settlement.market.Price;
import boveda.settlement.market.Security;
import boveda.settlement.model.Ticker;
import java.util.List;

/** The reference data, in the columns of the market folder's files. */
final class MarketReports {
  static final List<StoredReport> ALL =
      List.of(
          StoredReport.of(
              "members",
              "id,name,bic,protocol,clabe,bank_key,bank_clabe",
              Member.class,
              (member, rows) ->
                  rows.add(
                      member.id(),
                      member.name(),
                      member.bic(),
                      member.protocol().name(),
                      member.clabe(),
                      member.bankKey(),
                      member.bankClabe())),
          StoredReport.of(
              "accounts",
              "account,kind",
              Account.class,
              (account, rows) -> rows.add(account.id(), account.kind())),
          StoredReport.of(
              "securities",
              "isin,tv,emisora,serie,cupon,vault,currency,face_value,penalty_class",
              Security.class,
              (security, rows) -> {
                Ticker ticker = security.ticker();
                rows.add(
                    security.isin(),
                    ticker.tv(),
                    ticker.emisora(),
                    ticker.serie(),
                    ticker.cupon(),
                    security.vault(),
                    security.currency(),
                    security.faceValue(),
                    security.penaltyClass());
              }),
          StoredReport.of(
              "calendar",
              "date,kind",
              CalendarDay.class,
              (day, rows) -> rows.add(day.date(), day.business() ? "business" : "holiday")),
          StoredReport.of(
              "prices",
              "isin,date,vendor,price",
              Price.class,
              (price, rows) ->
                  rows.add(
                      price.key().isin(),
                      price.key().date(),
                      price.key().vendor(),
                      price.price())));

  private MarketReports() {}
}
