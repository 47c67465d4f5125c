package boveda.adapters.portal.read;

import boveda.adapters.views.Filter;
import boveda.adapters.views.MaturityAmounts;
import boveda.adapters.views.subjects.IntradayRepos;
import boveda.adapters.views.subjects.Margins;
import boveda.adapters.views.subjects.Repos;

/** The lists of repos, margin and collateral. */
public final class RepoLists {
  public static final Listing REPOS =
      Listing.of(
              Repos.REPOS
                  .select(
                      "repos",
"""
repo, reference=ownReference, borrower, lender, isin, titles, amount=price,
rate=rateTerms, start, maturity=endsOn, closingAmount, status,
security, borrowerName, lenderName, amountAtMaturity, certainty, yielded""")
                  .link("repo", "/repos/")
                  .leadingWith(
                      "repo",
                      "reference",
                      "borrowerName",
                      "lenderName",
                      "security",
                      "titles",
                      "amount",
                      "rate",
                      "start",
                      "maturity",
                      "amountAtMaturity")
                  .hiding("borrower", "lender", "isin", "yielded", "closingAmount", "certainty")
                  .filteredBy(
                      Filter.searching(
                          "repo", "ownReference", "isin", "security", "borrowerName", "lenderName"))
                  .latestFirst()
                  .membersOnly("reference"))
          .offers("repo-instruction", "propose-early-end", "accept-early-end")
          .totalling("status", "amount")
          .completedBy((reader, context) -> new MaturityAmounts(reader, context.settings()));

  public static final Listing AGREEMENTS =
      Listing.of(
              Repos.AGREEMENTS.select(
                  "agreements",
"""
account, counterpartyAccount, maintenanceLevel, minimumTransfer, priceVendor,
titlePasses, proposedVendor, income"""))
          .offers("set-repo-terms", "close-repo-account", "put-repo-participant")
          .onRowsWhere("SUBSTR(account, 1, 5) = :viewer", "change-vendor", "end-repo-terms");

  public static final Listing ELIGIBLE_ASSETS =
      Listing.of(Repos.ELIGIBLE_ASSETS.select("eligible-assets", "account, tv, maxDays, ratings"))
          .offers("accept-asset")
          .onRows("decline-asset");

  public static final Listing CERTIFICATES =
      Listing.of(
              Repos.CERTIFICATES
                  .select(
                      "default-certificates",
"""
certificate, at=issuedAt, account, counterpartyAccount, kind, repo, asset,
quantity, amount, dueOn""")
                  .latestFirst())
          .offers(
              "end-for-missed-call", "end-for-default", "certify-default", "enforce-collateral");

  public static final Listing ADJUSTMENTS =
      Listing.of(
              Repos.ADJUSTMENTS
                  .select(
                      "repo-adjustments",
                      "date, event, repo, debtor, creditor, kind=type, asset, quantity, effect")
                  .latestFirst())
          .offers("adjust-repo", "adjust-collateral");

  public static final Listing COMPENSATIONS =
      Listing.of(
              Repos.COMPENSATIONS
                  .select(
                      "compensations",
                      "compensation, repo, debtor, creditor, asset, quantity, status")
                  .latestFirst())
          .onRowsWhere("open = 1", "cancel-compensation");

  public static final Listing FEES =
      Listing.of(
          Repos.FEES
              .select("repo-fees", "month, member, valuations, movements, amount, billedOn")
              .latestFirst());

  public static final Listing MARGIN =
      Listing.of(
              Margins.SIDES
                  .select(
                      "margin",
"""
valuation, date, account, counterpartyAccount, netExposure=exposure,
toReceive, toDeliver, covered, status, detail=stoppedBy""")
                  .latestFirst()
                  .link("valuation", "/valuation-lines?valuation=")
                  .filteredBy(Filter.equal("date", Filter.Kind.DATE)))
          .offers("dispute-call")
          .onRowsWhere(
              "v.open = 1 AND margin_call > 0 AND sign * margin_exposure < 0",
              "deliver-collateral",
              "dispute-call",
              "correct-call");

  public static final Listing VALUATION_LINES =
      Listing.of(
          Margins.VALUATION_LINES
              .select(
                  "valuation-lines",
"""
valuation, kind, repo, claimant, asset, quantity, price, marketValue, premium,
haircut, claim, exposure""")
              .latestFirst()
              .filteredBy(Filter.equal("valuation", Filter.Kind.NUMBER)));

  public static final Listing COLLATERAL =
      Listing.of(
              Margins.COLLATERAL.select(
                  "collateral", "giver, holder, asset, quantity, reused, titlePasses"))
          .offers(
              "deliver-collateral",
              "release-collateral",
              "reuse-collateral",
              "credit-trust",
              "debit-trust",
              "share-yield");

  public static final Listing COLLATERAL_MOVES =
      Listing.of(
          Margins.COLLATERAL_MOVES
              .select(
                  "collateral-moves",
                  "folio, at, kind, giver, holder, asset, quantity, status, reason")
              .latestFirst()
              .filteredBy(Filter.searching("folio", "asset", "giver", "holder")));

  public static final Listing INTRADAY =
      Listing.of(
              IntradayRepos.REPOS
                  .select(
                      "rsp",
                      "member, rsp=reference, at, account, isin, titlesGiven=titles, borrowed, automatic, titlesHeld=held, owed, status")
                  .latestFirst())
          .offers("request-rsp")
          .onRowsWhere("open = 1", "end-rsp");

  public static final Listing INTRADAY_LIMITS =
      Listing.of(IntradayRepos.LIMITS.select("rsp-limits", "member, amount, used, sponsor"))
          .offers("put-rsp-limit");

  public static final Listing INTRADAY_EARMARKS =
      Listing.of(IntradayRepos.EARMARKS.select("rsp-earmarks", "account"))
          .offers("put-rsp-earmark");

  private RepoLists() {}
}
