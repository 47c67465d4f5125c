package boveda.adapters.portal.read;

import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.MaturityAmounts;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Repos;
import boveda.settlement.settings.Settings;
import java.util.Map;
import java.util.Optional;

/** The data of the page of a repo. */
public record RepoDetails(Facts repo, ListPage adjustments, ListPage compensations) {
  private static final int MAX_ROWS = 200;
  private static final Filter FOLIO = Filter.equal("repo", Filter.Kind.NUMBER);
  private static final View REPO =
      Repos.REPOS
          .select(
              "repo",
"""
repo, status, reference=ownReference, borrowerName, borrower, lenderName, lender,
security, isin, titles, amount=price, rate=rateTerms, newRate, tradeDate, start,
maturity, endsOn, ending, days, premium, yielded, amountAtMaturity, certainty,
closingIsin, closingTitles, returnedTitles, repaid, margined, haircut, income,
proposedOn, openingLeg, closingLeg""")
          .link("openingLeg", TradeLists.INSTRUCTION_PAGE)
          .link("closingLeg", TradeLists.INSTRUCTION_PAGE)
          .filteredBy(FOLIO);

  /** Empty unless the reader is one of its two sides, or the operator. */
  public static Optional<RepoDetails> of(PartyReader reader, String folio, Settings settings) {
    Map<String, String> query = Map.of("repo", folio);
    return Facts.find(reader, REPO, folio)
        .map(
            repo ->
                new RepoDetails(
                    new Facts(
                        repo.columns(), new MaturityAmounts(reader, settings).apply(repo.item())),
                    reader.page(RepoLists.ADJUSTMENTS.view().filteredBy(FOLIO), query, MAX_ROWS),
                    reader.page(
                        RepoLists.COMPENSATIONS.view().filteredBy(FOLIO), query, MAX_ROWS)));
  }
}
