package boveda.settlement.engine;

import boveda.settlement.cash.Suspensions;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.foreign.Earmarks;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import boveda.settlement.repo.AccountPair;
import boveda.settlement.repo.collateral.CollateralDeliveries;
import boveda.settlement.repo.collateral.CollateralMoves;
import boveda.settlement.repo.collateral.CollateralReleases;
import boveda.settlement.repo.collateral.CollateralTransfers;
import boveda.settlement.repo.collateral.CollateralTrust;
import boveda.settlement.repo.collateral.DeliveryCheck;
import boveda.settlement.repo.collateral.Pledges;
import boveda.settlement.repo.collateral.TrustStatements;
import boveda.settlement.repo.compensation.Compensations;
import boveda.settlement.repo.compensation.FreeAssets;
import boveda.settlement.repo.contract.ClosingLegs;
import boveda.settlement.repo.contract.Closings;
import boveda.settlement.repo.contract.Premiums;
import boveda.settlement.repo.contract.Repos;
import boveda.settlement.repo.ending.Certificates;
import boveda.settlement.repo.ending.DefaultEndings;
import boveda.settlement.repo.ending.Defaults;
import boveda.settlement.repo.ending.EarlyEndings;
import boveda.settlement.repo.ending.EndingReports;
import boveda.settlement.repo.ending.Enforcement;
import boveda.settlement.repo.fees.Fees;
import boveda.settlement.repo.margin.Disputes;
import boveda.settlement.repo.margin.ExposureFormulas;
import boveda.settlement.repo.margin.MarginCalls;
import boveda.settlement.repo.margin.ValuationItems;
import boveda.settlement.repo.margin.Valuations;
import boveda.settlement.repo.margin.WhatIf;
import boveda.settlement.repo.position.Adjustments;
import boveda.settlement.repo.position.PositionHistory;
import boveda.settlement.repo.terms.Agreements;
import boveda.settlement.repo.terms.Eligibility;
import boveda.settlement.repo.terms.Enrolment;
import boveda.settlement.repo.terms.Haircuts;
import boveda.settlement.repo.terms.Participants;
import boveda.settlement.repo.terms.Profiles;
import boveda.settlement.repo.terms.VendorPrices;
import boveda.settlement.suspension.MemberSuspensions;

/** Builds the services of repos and collateral. */
final class RepoServices {
  final Agreements agreements;
  final Participants participants;
  final Profiles profiles;
  final Haircuts haircuts;
  final Eligibility eligibility;
  final Fees fees;
  final PositionHistory history;
  final Adjustments adjustments;
  final FreeAssets assets;
  final Compensations compensations;
  final Repos repos;
  final Premiums premiums;
  final ClosingLegs closingLegs;
  final Closings closings;
  final Pledges pledges;
  final CollateralMoves moves;
  final CollateralDeliveries deliveries;
  final CollateralReleases releases;
  final CollateralTrust trust;
  final TrustStatements trustStatements;
  final Enrolment enrolment;
  final Defaults defaults;
  final Valuations valuations;
  final MarginCalls calls;
  final Disputes disputes;
  final WhatIf whatIf;
  final Certificates certificates;
  final EarlyEndings earlyEndings;
  final DefaultEndings defaultEndings;
  final Enforcement enforcement;

  RepoServices(CoreServices core, Earmarks earmarks, Suspensions suspensions) {
    Context context = core.context;
    Market market = core.market;
    OperatingDay day = core.day;
    MemberSuspensions members = core.memberSuspensions;
    agreements = new Agreements(context, market);
    participants = new Participants(context, market);
    profiles = new Profiles(context, market);
    haircuts = new Haircuts(context, profiles, core.exceptions);
    eligibility = new Eligibility(context, agreements, profiles);
    VendorPrices prices = new VendorPrices(context.records(), market, core.rates);
    fees = new Fees(context, day);
    history = new PositionHistory(context);
    adjustments = new Adjustments(context);
    assets =
        new FreeAssets(core.ledger, core.accounts, earmarks, suspensions, core.issues, members);
    compensations = new Compensations(context, core.exceptions, assets, history);
    repos =
        new Repos(
            context, day.calendar(), core.instructions, agreements, haircuts, history, assets);
    premiums = new Premiums(context, day.calendar());
    closingLegs =
        new ClosingLegs(context, market, day, core.instructions, core.exceptions, repos, premiums);
    closings = new Closings(context, day, core.exceptions, repos, assets, compensations);
    pledges = new Pledges(context, core.ledger, agreements, history);
    moves = new CollateralMoves(context, fees);
    DeliveryCheck check =
        new DeliveryCheck(market, day, agreements, eligibility, prices, core.issues, members);
    deliveries = new CollateralDeliveries(context, core.ledger, check, pledges, moves);
    releases = new CollateralReleases(assets, agreements, check, pledges, moves);
    trust = new CollateralTrust(context, market, core.ledger);
    trustStatements = new TrustStatements(context, market, day);
    enrolment =
        new Enrolment(
            context,
            market,
            agreements,
            new Outstanding(repos, pledges, moves, compensations, trust),
            participants,
            eligibility);
    defaults = new Defaults(context, repos, pledges);
    ValuationItems items =
        new ValuationItems(
            day.calendar(),
            repos,
            pledges,
            compensations,
            adjustments,
            haircuts,
            defaults::anyClosedOut);
    ExposureFormulas formulas = new ExposureFormulas(repos, premiums, items, prices, core.ledger);
    valuations = new Valuations(context, day, core.exceptions, agreements, formulas, fees);
    calls = new MarginCalls(context, market, valuations);
    disputes = new Disputes(context, core.exceptions, agreements, valuations, calls);
    whatIf = new WhatIf(context, day, agreements, profiles, formulas);
    certificates =
        new Certificates(
            context, agreements, premiums, pledges, valuations, defaults, compensations);
    EndingReports reports = new EndingReports(context, day, repos, premiums);
    earlyEndings = new EarlyEndings(day, repos, reports);
    defaultEndings = new DefaultEndings(day, agreements, repos, defaults, certificates, reports);
    enforcement =
        new Enforcement(
            context,
            defaults,
            certificates,
            pledges,
            new CollateralTransfers(context, pledges, moves, trust, assets),
            core.issues);
  }

  private record Outstanding(
      Repos repos,
      Pledges pledges,
      CollateralMoves moves,
      Compensations compensations,
      CollateralTrust trust)
      implements Enrolment.Commitments {
    @Override
    public boolean anyOutstanding(AccountPair pair) {
      return !repos.between(pair).isEmpty()
          || pledges.anyBetween(pair)
          || moves.anyPending(pair)
          || !compensations.between(pair).isEmpty();
    }

    @Override
    public boolean holdsTitles(AccountId holder, AccountId giver) {
      return pledges.given(giver, holder).stream().anyMatch(lot -> !lot.asset().isCash());
    }

    @Override
    public long trustCash(MemberId member) {
      return trust.available(member);
    }
  }
}
