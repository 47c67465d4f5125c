package boveda.adapters.reports;

import boveda.adapters.views.subjects.CrossBorder;
import boveda.adapters.views.subjects.Events;
import boveda.adapters.views.subjects.Fails;
import boveda.adapters.views.subjects.Holdings;
import boveda.adapters.views.subjects.Instructions;
import boveda.adapters.views.subjects.IntradayRepos;
import boveda.adapters.views.subjects.Issuers;
import boveda.adapters.views.subjects.Margins;
import boveda.adapters.views.subjects.Operations;
import boveda.adapters.views.subjects.ReferenceData;
import boveda.adapters.views.subjects.Repos;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every report, by name. Programs read these files, so a column is only ever added at the end. */
public final class Reports {
  public static final List<StoredReport> ALL =
      Stream.of(
              Instructions.OUTCOMES.select(
                  "instructions",
"""
member, reference, status, reason, settled_quantity=settled_titles,
settled_amount"""),
              Holdings.POSITIONS.select("positions", "account, isin, quantity=titles"),
              Holdings.CASH.select("cash", "member, currency, amount=balance"),
              Holdings.PAYMENTS.select(
                  "payments",
                  "folio, day, member, kind, reference, amount, beneficiary, rail, status, reason"),
              Holdings.POSTINGS.select(
                  "postings",
                  "posting, booking, entry, at, cause, folio, reference, account, asset, amount"),
              Holdings.NET_POSTINGS.select(
                  "net-postings", "posting, booking, account, asset, amount"),
              Holdings.TRUST.select("trust", "member, contribution, owed"),
              Holdings.OVERDUE_COVERS.select(
                  "trust-overdue", "member, folio, covered_at, due_on, owed"),
              IntradayRepos.REPOS.select(
                  "rsp",
                  "rsp=folio, member, reference, account, isin, titles, price, haircut, borrowed, automatic, sponsor, opened_at=at, held, owed, status"),
              IntradayRepos.LIMITS.select("rsp-limits", "member, amount, sponsor, used"),
              IntradayRepos.EARMARKS.select("rsp-earmarks", "account"),
              CrossBorder.PENALTIES
                  .select("penalties", "member, reference, date, type, amount")
                  .orderBy("member", "reference", "date"),
              CrossBorder.PENALTIES
                  .select(
                      "penalty-details",
"""
member, reference, date, type, isin, payer, titles, price, currency, per_euro,
member_rate, counterparty_rate, computed, missing, custodian, billed""")
                  .orderBy("member", "reference", "date"),
              CrossBorder.PENALTY_MONTHS.select(
                  "penalty-months", "month, member, folio, net, reported_on, due_on"),
              Fails.BY_MONTH.select(
                  "fails-by-month",
                  "month, member, venue, cause, currency, fails, value, days_late, mean_age, longest_age, still_open"),
              Fails.FAILS.select(
                  "fails",
                  "settlement_date, member, reference, venue, cause, movement, isin, titles, currency, value, age, still_open"),
              CrossBorder.FAIL_COSTS.select(
                  "fail-costs",
"""
member, reference, isin, settlement_date, titles, price, currency, price_date,
cost_per_day, missing"""),
              CrossBorder.CHARGES.select(
                  "charges", "folio, member, kind, currency, amount, owed, due_on, description"),
              CrossBorder.REMITTANCES.select(
                  "remittances", "folio, day, member, currency, amount, bank, account, status"),
              CrossBorder.STANDING_INSTRUCTIONS.select(
                  "standing-instructions",
                  """
                  member, currency, beneficiary, aba, bank_account, bic, address, instructions,
                  bank_name, bank_address, intermediary_name, intermediary_address, officer_name,
                  officer_title, officer_address, officer_phone"""),
              CrossBorder.HELD_POSITIONS.select(
                  "held-positions",
                  "folio, account, isin, titles, not_before, awaits_duty, awaits_realignment"),
              CrossBorder.COMPARISONS.select(
                  "reconciliation", "date, isin, custodian, books, difference"),
              CrossBorder.BREAKS.select("breaks", "date, isin, custodian, books, difference"),
              CrossBorder.CASH_COMPARISONS.select(
                  "cash-reconciliation", "date, currency, custodian, books, difference"),
              CrossBorder.ORDER_BREAKS.select(
                  "order-breaks", "date, statement, reference, isin, custodian, books"),
              CrossBorder.ALLEGEMENTS.select(
                  "allegements-abroad",
                  "reference, member, counterparty, movement, isin, quantity, quantity_kind, currency, amount, settlement_date"),
              CrossBorder.CREDITS.select(
                  "custodian-credits",
                  "credit, value_date=date, currency, amount, booked, quoted, status"),
              CrossBorder.TITLE_DEBTS.select("titles-owed", "account, isin, titles, since=date"),
              CrossBorder.PENALTY_QUERIES.select(
                  "penalty-queries", "member, folio, date, reference, raised_at, reason, answer"),
              CrossBorder.PENALTY_RATES.select(
                  "penalty-rates", "penalty_class, from=since, basis_points"),
              CrossBorder.MARKET_ELIGIBILITY.select(
                  "market-eligibility", "isin, place, eligible, free_only, currencies"),
              CrossBorder.SPANISH_ACCOUNTS.select("spanish-accounts", "member, account"),
              Events.EVENTS.select(
                  "events",
"""
event, folio, type, participation=participation_code, isin, agent, ex_date,
record_date, payment_date, deadline, stage=status"""),
              Events.HOLDERS.select("event-holders", "event, account, titles"),
              Events.DISTRIBUTIONS.select(
                  "distributions",
                  "event, confirmation, date, option, kind, asset, amount, tax, state=status"),
              Events.ENTITLEMENTS.select(
                  "entitlements",
                  "event, account, kind, asset, titles_held=titles, amount, tax, state=status"),
              Events.ISSUER_FUNDS.select(
                  "issuer-funds", "event, kind, asset, funds, paid, titles_redeemed"),
              Events.ELECTIONS.select(
                  "elections",
"""
event, account, reference=election, folio, option, option_type, titles,
control_folio, status"""),
              Events.BLOCKED_TITLES.select(
                  "blocked-titles", "event, account, transit, isin, titles, held_by"),
              Events.CLAWBACKS.select(
                  "clawbacks", "event, member, control_folio, currency, amount, due_on, status"),
              Events.RETAINED_CASH.select(
                  "retained-cash", "member, control_folio, currency, amount"),
              Events.FRACTIONS.select("fractions", "isin, date, titles"),
              Events.MARKET_CLAIMS.select(
                  "market-claims",
                  "event, instruction, account, direction, buyer, titles, control_folio, status"),
              Events.BENEFICIARIES.select(
                  "beneficiaries",
                  "event, account, tax_id, name, country, address, titles, percent"),
              Events.RECLAIMS.select(
                  "reclaims",
"""
event, reclaim, account, reference, currency, amount, refund, control_folio,
status"""),
              Issuers.ISSUES.select(
                  "issues", "isin, issued_quantity, in_vault, redeemed, suspension, replace_by"),
              Issuers.COUPONS.select(
                  "coupons", "isin, coupon, start_date, end_date, event, type, status"),
              Issuers.DEPOSITS.select(
                  "issuer-deposits",
                  "deposit, date, tracking_key, bank_key, amount, unused, event"),
              Issuers.SUBSCRIPTIONS.select(
                  "subscriptions",
                  "event, account, reference=election, titles, new_titles, amount, status"),
              Issuers.RECOVERIES.select("recoveries", "event, member, folio, amount, owed, due_on"),
              ReferenceData.AGENTS.select("agents", "isin, member, issuer"),
              ReferenceData.TAX_STATUSES.select(
                  "tax-statuses",
                  "member, country, interest_percent, dividend_percent, valid_until"),
              Repos.REPOS.select(
                  "repos",
"""
repo, borrower, borrower_reference, lender, lender_reference, isin, titles,
price, rate, reference_rate, spread, trade_date, start, maturity, margined,
status, ending, ends_on, new_rate, closing_amount, returned_titles, repaid,
                  income, closing_isin, closing_titles, yielded"""),
              Repos.ADJUSTMENTS.select(
                  "repo-adjustments",
                  "date, event, repo, position, debtor, creditor, type, asset, quantity, effect"),
              Repos.COMPENSATIONS.select(
                  "compensations", "compensation, repo, debtor, creditor, asset, quantity, status"),
              Repos.PARTICIPANTS.select("repo-participants", "member, institution"),
              Repos.AGREEMENTS.select(
                  "agreements",
"""
account, counterparty_account, maintenance_level, minimum_transfer,
price_vendor, title_passes, proposed_vendor, income"""),
              ReferenceData.HAIRCUTS.select("haircuts", "tv, max_days, percent"),
              Repos.ELIGIBLE_ASSETS.select("eligible-assets", "account, tv, max_days, ratings"),
              ReferenceData.SECURITY_PROFILES.select("security-profiles", "isin, maturity, rating"),
              ReferenceData.RATES
                  .select("fixings", "name, date, percent=figure")
                  .where("kind = 'fixing'")
                  .orderBy("name", "date"),
              Repos.CERTIFICATES.select(
                  "default-certificates",
"""
certificate=number, issued_at, account, counterparty_account, kind, repo, asset,
quantity, amount, due_on"""),
              Repos.FEES.select(
                  "repo-fees", "month, member, valuations, movements, amount, billed_on"),
              Margins.DAILY_SIDES.select(
                  "margin",
"""
valuation_date=date, account, counterparty_account, exposure, call=to_receive,
return_amount"""),
              Margins.VALUATIONS.select(
                  "valuations",
"""
valuation, valuation_date=date, account, counterparty_account, vendor, status,
exposure, adjustment, creditor, call, covered, stopped_by"""),
              Margins.VALUATION_LINES.select(
                  "valuation-lines",
"""
valuation, kind, repo, claimant, asset, quantity, price, market_value,
principal, premium, haircut, claim, margin_returned, exposure"""),
              Margins.DISPUTES.select(
                  "disputes", "valuation, account, raised_at, reference, difference, corrected_at"),
              Margins.COLLATERAL
                  .select(
                      "collateral",
                      "giver, holder, asset, quantity, reused, title_passed=title_passes")
                  .orderBy("giver", "holder", "asset", "lot"),
              Margins.COLLATERAL_MOVES.select(
                  "collateral-moves",
                  "folio, at, kind, reference, giver, holder, asset, quantity, status, reason"),
              Margins.COLLATERAL_TRUST.select(
                  "collateral-trust", "member, balance, available, yield"),
              Operations.CYCLES.select(
                  "cycles",
"""
cycle, at, queued, settled_whole=whole, settled_in_part=in_part,
value_settled=settled, value_pending=pending, fallback"""),
              Operations.INPUTS.select(
                  "inputs",
"""
input, received_at, party, channel, file, line, type, reference, outcome,
reason, detail"""),
              Operations.SIGNATURES.select(
                  "signatures",
"""
input, party, delivery, reference, method, credential, sha256, fault,
signature"""),
              Operations.OUTPUTS.select(
                  "outputs", "at, party, number, channel, type, reference, repeat"),
              Operations.TRANSMISSIONS.select(
                  "transmissions", "party, reference, number, kind, subject, status, error"),
              Operations.HELD_ORDERS.select(
                  "held-orders",
                  "order, at, party, type, reference, status, decided_at, decided_by, note, text"),
              Operations.EXCEPTIONS.select(
                  "exceptions",
                  "exception, raised_at, subject, input, detail, resolved_at, resolved_by, note"),
              Operations.CHANGES.select(
                  "changes", "at, by=author, reference, subject, was, became"),
              ReferenceData.MEMBERS.select(
                  "members", "id, name, bic, protocol, clabe, bank_key, bank_clabe, fin_header"),
              ReferenceData.SUSPENDED_MEMBERS.select("suspended-members", "member, since, reason"),
              ReferenceData.ACCOUNTS.select("accounts", "account, kind"),
              ReferenceData.SECURITIES.select(
                  "securities",
                  "isin, tv, emisora, serie, cupon, vault, currency, face_value, penalty_class, issued_quantity"),
              ReferenceData.CALENDAR.select("calendar", "date, kind"),
              ReferenceData.PRICES.select("prices", "isin, date, vendor, price, currency"))
          .map(StoredReport::new)
          .toList();

  private Reports() {}

  public static Optional<StoredReport> named(String name) {
    return ALL.stream().filter(report -> report.name().equals(name)).findFirst();
  }
}
