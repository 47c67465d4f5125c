package boveda.adapters.portal.read;

import boveda.adapters.views.Audience;
import boveda.adapters.views.Balances;
import boveda.adapters.views.Filter;
import boveda.adapters.views.Journal;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Holdings;
import boveda.adapters.views.subjects.Movements;
import boveda.adapters.views.subjects.Positions;
import boveda.adapters.views.subjects.ReferenceData;
import boveda.settlement.day.DayState;
import boveda.settlement.ledger.Asset;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The lists of what members hold, and of how they came to hold it. */
public final class HoldingLists {
  private static final String MOVEMENTS_OF = "/movements?account={account}&asset=";

  /** Whether a security is the one asked for, by its emisora or by more of its ticker. */
  private static final String HAS_TICKER =
      "UPPER(:asset) IN (UPPER(emisora), UPPER(emisora || ' ' || serie), UPPER(tv || ' ' || emisora || ' ' || serie))";

  private static final View BY_TICKER =
      ReferenceData.SECURITIES
          .select("by-ticker", "isin")
          .filteredBy(Filter.where("asset", Filter.Kind.TEXT, HAS_TICKER));

  private static final View EVERY_POSITION =
      Positions.POSITIONS
          .select(
              "positions",
"""
account, kind, security, isin, vault, titles, pendingIn, pendingOut, pledged,
price, priceDate, value, currency""")
          .hiding("vault")
          .within("security", "isin")
          .within("value", "currency")
          .link("titles", MOVEMENTS_OF + "{isin}")
          .filteredBy(
              Filter.searching("security", "isin", "account"),
              Filter.equal("account"),
              Filter.equal("isin"));

  /** Programs take a row of this for a holding, so it has none without titles. */
  public static final Listing POSITIONS =
      Listing.of(EVERY_POSITION.where("b.titles <> 0")).totalling("currency", "value");

  private static final Listing POSITIONS_PAGE = POSITIONS.over(EVERY_POSITION);

  public static final Listing CASH =
      Listing.of(
              Holdings.CASH
                  .select("cash", "member, currency, balance, earmarked, account, clabe")
                  .hiding("account")
                  .link("balance", MOVEMENTS_OF + "{currency}"))
          .offers("withdrawal", "transfer", "pass-on-charge");

  /** No filter may skip a movement of an account and asset, or its running balance would be off. */
  public static final Listing MOVEMENTS =
      Listing.of(
              Movements.MOVEMENTS
                  .select(
                      "movements",
"""
posting, at, member, kind, reference, folio, account, asset, amount, money, titles, balance,
cause, security, counterparty, description, instruction, event, eventType,
payment, charge, repo, collateralMove, quantity""")
                  .latestFirst()
                  .unsortable()
                  .hiding(
                      "posting",
                      "amount",
                      "quantity",
                      "member",
                      "folio",
                      "cause",
                      "security",
                      "counterparty",
                      "description",
                      "instruction",
                      "event",
                      "eventType",
                      "payment",
                      "charge",
                      "repo",
                      "collateralMove")
                  .link(
                      "kind",
                      "/instructions/{instruction}|/events/{event}|/repos/{repo}|/payments?q={payment}"
                          + "|/charges?q={charge}|/collateral-moves?q={collateralMove}|/search?q={folio}")
                  .filteredBy(
                      Filter.equal("member").only(Audience.OPERATOR),
                      Filter.where(
                          "account",
                          Filter.Kind.TEXT,
                          "p.account = :account AND SUBSTR(p.account, 1, 5) = SUBSTR(:account, 1, 5)"),
                      Filter.where(
                              "of", Filter.Kind.CHOICE, "(LENGTH(p.asset) = 3) = (:of = 'cash')")
                          .among("cash", "titles"),
                      Filter.where(
                          "asset",
                          Filter.Kind.TEXT,
                          "p.asset IN (SELECT UPPER(:asset) UNION SELECT isin FROM security WHERE "
                              + HAS_TICKER
                              + ")"),
                      Journal.POSTINGS.from("p.id"),
                      Journal.POSTINGS.to("p.id")))
          .completedBy((reader, context) -> new Balances(reader).running());

  private HoldingLists() {}

  /** The page of positions also has those with only pending or pledged titles. */
  public static Listing onPage(Listing listing) {
    return listing.equals(POSITIONS) ? POSITIONS_PAGE : listing;
  }

  /**
   * The opening and closing balances of the period that a valid query of movements asks for. Empty
   * if it has no date, or is of more than one member.
   */
  public static Optional<ListPage> balances(PartyReader reader, Map<String, String> query) {
    String account = query.getOrDefault("account", "").strip();
    String asset = query.getOrDefault("asset", "").strip();
    String of = query.getOrDefault("of", "").strip();
    String member =
        reader.party().isMember()
            ? reader.party().name()
            : account.length() >= 5
                ? account.substring(0, 5)
                : query.getOrDefault("member", "").strip();
    Optional<LocalDate> from = date(query, "from");
    Optional<LocalDate> to = date(query, "to");
    if (member.isEmpty() || (from.isEmpty() && to.isEmpty())) {
      return Optional.empty();
    }
    LocalDate first = from.or(() -> to).orElseThrow();
    LocalDate last = to.or(() -> reader.day().map(DayState::date)).orElse(first);
    ListPage all = new Balances(reader).over(member, first, last.isBefore(first) ? first : last);
    Set<String> assets = new HashSet<>(Set.of(asset.toUpperCase(Locale.ROOT)));
    if (!asset.isEmpty()) {
      reader.query(BY_TICKER, Map.of("asset", asset)).forEach(row -> assets.add(row.get("isin")));
    }
    return Optional.of(
        new ListPage(
            all.columns(),
            all.items().stream()
                .filter(row -> account.isEmpty() || row.get("account").equals(account))
                .filter(
                    row ->
                        of.isEmpty() || new Asset(row.get("asset")).isCash() == of.equals("cash"))
                .filter(row -> asset.isEmpty() || assets.contains(row.get("asset")))
                .toList(),
            null));
  }

  private static Optional<LocalDate> date(Map<String, String> query, String name) {
    return Optional.of(query.getOrDefault(name, "").strip())
        .filter(text -> !text.isEmpty())
        .map(LocalDate::parse);
  }
}
