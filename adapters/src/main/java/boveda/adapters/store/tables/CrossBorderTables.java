package boveda.adapters.store.tables;

import static boveda.adapters.store.mapping.Table.Life.APPENDED;
import static boveda.adapters.store.mapping.Table.Life.CURRENT;
import static boveda.adapters.store.mapping.Table.Life.KEPT;
import static boveda.adapters.store.mapping.Table.Life.OPEN_FLAGGED;

import boveda.adapters.store.mapping.Table;
import boveda.settlement.custody.Treatment;
import boveda.settlement.custody.debt.TitleDebt;
import boveda.settlement.custody.duty.StampDuties;
import boveda.settlement.custody.layout.LayoutFiles;
import boveda.settlement.custody.order.CustodianRequest;
import boveda.settlement.custody.order.Order;
import boveda.settlement.custody.order.OrderEvent;
import boveda.settlement.custody.order.SentChange;
import boveda.settlement.custody.practice.MarketEligibilities;
import boveda.settlement.custody.practice.SpanishAccounts;
import boveda.settlement.custody.transit.Realignment;
import boveda.settlement.custody.transit.TransitHold;
import boveda.settlement.foreign.CashEntry;
import boveda.settlement.foreign.Charge;
import boveda.settlement.foreign.Earmark;
import boveda.settlement.foreign.Remittance;
import boveda.settlement.foreign.StandingInstruction;
import boveda.settlement.foreign.StandingLetter;
import boveda.settlement.penalties.FailCost;
import boveda.settlement.penalties.Penalty;
import boveda.settlement.penalties.PenaltyBill;
import boveda.settlement.penalties.PenaltyCalculation;
import boveda.settlement.penalties.PenaltyQueries;
import boveda.settlement.penalties.PenaltyRates;
import boveda.settlement.reconciliation.Comparison;
import boveda.settlement.reconciliation.OmnibusCash;
import boveda.settlement.reconciliation.OmnibusFlows;
import boveda.settlement.reconciliation.StatedLine;
import boveda.settlement.reconciliation.cash.CashReconciliation;
import boveda.settlement.reconciliation.orders.CustodianAllegement;
import boveda.settlement.reconciliation.orders.CustodianAllegements;
import boveda.settlement.reconciliation.orders.OrderBreak;
import boveda.settlement.reconciliation.orders.StatedTransaction;
import java.util.List;

/** The tables of the Euroclear link. */
final class CrossBorderTables {
  static final List<Table> ALL =
      List.of(
          Table.of("treatment", Treatment.class, CURRENT),
          Table.of("market_eligibility", MarketEligibilities.Entry.class, CURRENT),
          Table.of("spanish_account", SpanishAccounts.Accepted.class, CURRENT),
          Table.of("layout_file", LayoutFiles.File.class, OPEN_FLAGGED),
          Table.of("layout_line", LayoutFiles.Line.class, KEPT),
          Table.of("custodian_order", Order.class, KEPT),
          Table.of("order_event", OrderEvent.class, APPENDED),
          Table.of("custodian_request", CustodianRequest.class, APPENDED),
          Table.of("sent_change", SentChange.class, KEPT),
          Table.of("held_position", TransitHold.class, CURRENT),
          Table.of("title_debt", TitleDebt.class, CURRENT),
          Table.of("stamp_duty", StampDuties.Duty.class, OPEN_FLAGGED),
          Table.of("realignment", Realignment.class, OPEN_FLAGGED),
          Table.of(
              "standing_instruction", StandingInstruction.class, CURRENT, StandingLetter.class),
          Table.of("custodian_cash", CashEntry.class, OPEN_FLAGGED),
          Table.of("earmark", Earmark.class, CURRENT),
          Table.of("charge", Charge.class, OPEN_FLAGGED),
          Table.of("remittance", Remittance.class, KEPT),
          Table.of("omnibus_flow", OmnibusFlows.Flow.class, KEPT),
          Table.of("stated_line", StatedLine.class, CURRENT),
          Table.of("comparison", Comparison.class, KEPT),
          Table.of("omnibus_cash", OmnibusCash.Closing.class, KEPT),
          Table.of("cash_comparison", CashReconciliation.CashComparison.class, KEPT),
          Table.of("stated_transaction", StatedTransaction.class, CURRENT),
          Table.of("order_break", OrderBreak.class, KEPT),
          Table.of(
              "custodian_allegement",
              CustodianAllegements.Alleged.class,
              KEPT,
              CustodianAllegement.Trade.class),
          Table.of("penalty_rate", PenaltyRates.Rate.class, CURRENT),
          Table.of("penalty_query", PenaltyQueries.Query.class, KEPT),
          Table.of("penalty", Penalty.class, OPEN_FLAGGED, PenaltyCalculation.class),
          Table.of("penalty_bill", PenaltyBill.class, OPEN_FLAGGED),
          Table.of("fail_cost", FailCost.class, CURRENT, PenaltyCalculation.class));

  private CrossBorderTables() {}
}
