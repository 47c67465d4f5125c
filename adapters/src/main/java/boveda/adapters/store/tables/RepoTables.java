package boveda.adapters.store.tables;

import static boveda.adapters.store.mapping.Table.Life.APPENDED;
import static boveda.adapters.store.mapping.Table.Life.CURRENT;
import static boveda.adapters.store.mapping.Table.Life.KEPT;
import static boveda.adapters.store.mapping.Table.Life.OPEN_FLAGGED;

import boveda.adapters.store.mapping.Table;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.market.Agreement;
import boveda.settlement.market.Haircut;
import boveda.settlement.repo.collateral.CollateralMove;
import boveda.settlement.repo.collateral.Lot;
import boveda.settlement.repo.collateral.ReusedCollateral;
import boveda.settlement.repo.collateral.TrustMovement;
import boveda.settlement.repo.compensation.Compensation;
import boveda.settlement.repo.contract.Fixing;
import boveda.settlement.repo.contract.Repo;
import boveda.settlement.repo.ending.CertificateLine;
import boveda.settlement.repo.ending.RepoDefault;
import boveda.settlement.repo.fees.Fee;
import boveda.settlement.repo.margin.Dispute;
import boveda.settlement.repo.margin.ItemFigures;
import boveda.settlement.repo.margin.Valuation;
import boveda.settlement.repo.margin.ValuationItem;
import boveda.settlement.repo.margin.ValuationLine;
import boveda.settlement.repo.margin.ValuationTerms;
import boveda.settlement.repo.position.Adjustment;
import boveda.settlement.repo.position.Position;
import boveda.settlement.repo.position.PositionChange;
import boveda.settlement.repo.terms.EligibleAsset;
import boveda.settlement.repo.terms.Participant;
import boveda.settlement.repo.terms.SecurityProfile;
import boveda.settlement.rsp.Rsp;
import boveda.settlement.rsp.RspEarmark;
import boveda.settlement.rsp.RspLimit;
import java.util.List;

/** The tables of repos and collateral. */
final class RepoTables {
  static final List<Table> ALL =
      List.of(
          Table.of("rsp", Rsp.class, OPEN_FLAGGED, Rsp.Opening.class),
          Table.of("rsp_limit", RspLimit.class, CURRENT),
          Table.of("rsp_earmark", RspEarmark.class, CURRENT),
          Table.of("repo_agreement", Agreement.class, CURRENT),
          Table.of("haircut", Haircut.class, CURRENT),
          Table.of("security_profile", SecurityProfile.class, CURRENT),
          Table.of("eligible_asset", EligibleAsset.class, CURRENT),
          Table.of("fixing", Fixing.class, KEPT),
          Table.of("repo", Repo.class, OPEN_FLAGGED, Repo.Deal.class, RepoTerms.class),
          Table.of("collateral_move", CollateralMove.class, OPEN_FLAGGED, Lot.class),
          Table.of("collateral_reused", ReusedCollateral.class, CURRENT),
          Table.of("collateral_trust_movement", TrustMovement.class, APPENDED),
          Table.of("valuation", Valuation.class, OPEN_FLAGGED, ValuationTerms.class),
          Table.of(
              "valuation_line",
              ValuationLine.class,
              KEPT,
              ValuationItem.class,
              Lot.class,
              ItemFigures.class),
          Table.of("margin_dispute", Dispute.class, KEPT),
          Table.of("certificate_line", CertificateLine.class, APPENDED, Lot.class),
          Table.of("position_change", PositionChange.class, APPENDED, Position.class),
          Table.of(
              "repo_adjustment",
              Adjustment.class,
              OPEN_FLAGGED,
              Adjustment.Source.class,
              Position.class),
          Table.of("compensation", Compensation.class, OPEN_FLAGGED, Position.class),
          Table.of("repo_default", RepoDefault.class, CURRENT),
          Table.of("repo_participant", Participant.class, CURRENT),
          Table.of("repo_fee", Fee.class, OPEN_FLAGGED));

  private RepoTables() {}
}
