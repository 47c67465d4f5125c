package boveda.adapters.store.tables;

import static boveda.adapters.store.mapping.Table.Life.APPENDED;
import static boveda.adapters.store.mapping.Table.Life.CURRENT;
import static boveda.adapters.store.mapping.Table.Life.KEPT;
import static boveda.adapters.store.mapping.Table.Life.OPEN_FLAGGED;

import boveda.adapters.store.mapping.Table;
import boveda.adapters.store.rows.AnsweredFile;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.store.rows.Unsent;
import boveda.settlement.cash.CashPayment;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.custody.debt.SuspensionHolds;
import boveda.settlement.day.DayState;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Reply;
import boveda.settlement.desk.Request;
import boveda.settlement.domestic.CycleRun;
import boveda.settlement.domestic.Cycles;
import boveda.settlement.exceptions.ExceptionEntry;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Inbox;
import boveda.settlement.inbox.Input;
import boveda.settlement.instruction.CarriedFields;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.EarlyLink;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.Pairing;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Receipt;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.UnreferencedRelease;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.NetPosting;
import boveda.settlement.ledger.Posting;
import boveda.settlement.market.Account;
import boveda.settlement.market.CalendarDay;
import boveda.settlement.market.ExchangeRate;
import boveda.settlement.market.Member;
import boveda.settlement.market.OvernightRate;
import boveda.settlement.market.PartyOptions;
import boveda.settlement.market.Price;
import boveda.settlement.market.Prices;
import boveda.settlement.market.ReferencePrice;
import boveda.settlement.market.Security;
import boveda.settlement.matching.SentAllegement;
import boveda.settlement.model.Ticker;
import boveda.settlement.query.Query;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Counter;
import boveda.settlement.records.SetAside;
import boveda.settlement.restore.HeldOrder;
import boveda.settlement.restore.OrderHold;
import boveda.settlement.statement.StatedBalance;
import boveda.settlement.statement.StatedPending;
import boveda.settlement.statement.StatedTransit;
import boveda.settlement.statement.StatementDay;
import boveda.settlement.suspension.MemberSuspension;
import boveda.settlement.transmission.Transmission;
import boveda.settlement.transmission.TransmissionAlias;
import boveda.settlement.trust.Contribution;
import boveda.settlement.trust.Cover;
import java.util.List;

/** The tables of the market, the messages, the ledger and domestic settlement. */
final class CoreTables {
  static final List<Table> ALL =
      List.of(
          Table.of("counter", Counter.class, CURRENT),
          Table.of("clock", Clock.Time.class, CURRENT),
          Table.of("operating_day", DayState.class, CURRENT),
          Table.of("member", Member.class, CURRENT),
          Table.of("party_options", PartyOptions.class, CURRENT),
          Table.of("account", Account.class, CURRENT),
          Table.of("security", Security.class, CURRENT, Ticker.class),
          Table.of("calendar_day", CalendarDay.class, CURRENT),
          Table.of("price", Price.class, KEPT),
          Table.of("reference_price", ReferencePrice.class, KEPT),
          Table.of("latest_price", Prices.Latest.class, CURRENT),
          Table.of("overnight_rate", OvernightRate.class, CURRENT),
          Table.of("exchange_rate", ExchangeRate.class, KEPT),
          Table.of("change", Change.class, APPENDED),
          Table.of("input", Input.class, KEPT, Arrival.class, Outcome.class),
          Table.of("waiting_input", Inbox.Waiting.class, CURRENT),
          Table.of("set_aside", SetAside.class, CURRENT),
          Table.of("request", Request.class, KEPT),
          Table.of("answered_file", AnsweredFile.class, APPENDED),
          Table.of("outbox", Outgoing.class, APPENDED),
          Table.of("unsent", Unsent.class, CURRENT),
          Table.of("transmission", Transmission.class, KEPT),
          Table.of("transmission_alias", TransmissionAlias.class, KEPT),
          Table.of("order_hold", OrderHold.class, CURRENT),
          Table.of("held_order", HeldOrder.class, OPEN_FLAGGED),
          Table.of("exception", ExceptionEntry.class, OPEN_FLAGGED),
          Table.of("posting", Posting.class, APPENDED, BalanceKey.class),
          Table.of("net_posting", NetPosting.class, APPENDED, BalanceKey.class),
          Table.of("balance", Balance.class, CURRENT),
          Table.of("stated_balance", StatedBalance.class, CURRENT),
          Table.of("statement_day", StatementDay.class, KEPT),
          Table.of("stated_transit", StatedTransit.class, KEPT),
          Table.of("stated_pending", StatedPending.class, KEPT, Portion.class),
          Table.of("waiting_query", Query.class, CURRENT, Reply.class),
          Table.of(
              "instruction",
              Instruction.class,
              OPEN_FLAGGED,
              Receipt.class,
              Reply.class,
              Terms.class,
              SecurityId.class,
              Ticker.class,
              Chain.class,
              Conditions.class,
              MatchingFields.class,
              CarriedFields.class,
              Progress.class,
              Pairing.class,
              InstructionState.class),
          Table.of("early_link", EarlyLink.class, KEPT),
          Table.of("link", StoredLink.class, OPEN_FLAGGED),
          Table.of("allegement", SentAllegement.class, CURRENT),
          Table.of("cycle_schedule", Cycles.Schedule.class, CURRENT),
          Table.of("cycle", CycleRun.class, APPENDED),
          Table.of("payment", CashPayment.class, OPEN_FLAGGED, Reply.class),
          Table.of("suspension", Suspensions.Suspension.class, CURRENT),
          Table.of("member_suspension", MemberSuspension.class, CURRENT),
          Table.of("unreferenced_release", UnreferencedRelease.class, APPENDED),
          Table.of("suspension_hold", SuspensionHolds.Hold.class, CURRENT),
          Table.of("trust_contribution", Contribution.class, CURRENT),
          Table.of("trust_cover", Cover.class, OPEN_FLAGGED));

  private CoreTables() {}
}
