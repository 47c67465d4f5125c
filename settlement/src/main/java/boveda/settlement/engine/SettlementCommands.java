package boveda.settlement.engine;

import static boveda.settlement.desk.Senders.MEMBERS;
import static boveda.settlement.desk.Senders.OPERATOR;
import static boveda.settlement.desk.Senders.SPEI;

import boveda.settlement.cash.Pay;
import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.SettlementNotice;
import boveda.settlement.cash.SuspendSpei;
import boveda.settlement.cash.TransferReturn;
import boveda.settlement.custody.debt.DeliveryStops;
import boveda.settlement.desk.CommandTable;
import boveda.settlement.domestic.ConfirmDeposit;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.InstructionHandler;
import boveda.settlement.instruction.Modify;
import boveda.settlement.trust.FundTrust;
import boveda.settlement.trust.LeaveTrust;
import boveda.settlement.trust.RepayTrust;

/** The commands that instruct, change and pay: instructions and pesos. */
final class SettlementCommands {

  private final CommandTable table;
  private final Hours hours;

  SettlementCommands(CommandTable table, Hours hours) {
    this.table = table;
    this.hours = hours;
  }

  void add(Services services) {
    instructions(
        services.instructionHandler, services.domestic, services.crossBorder.deliveryStops);
    cash(services.domestic);
  }

  private void instructions(
      InstructionHandler handler, DomesticServices domestic, DeliveryStops stops) {
    table.add(
        Instruct.class,
        MEMBERS,
        handler::isOpenFor,
        (origin, command) -> {
          stops.check(origin.member(), command);
          handler.instruct(origin, command);
        });
    // These wait for the later opening, so that they never overtake the instruction they name.
    table.add(Cancel.class, MEMBERS, hours.day, handler::cancel);
    table.add(
        Modify.class,
        MEMBERS,
        hours.day,
        (origin, command) -> {
          stops.check(origin.member(), command);
          handler.modify(origin, command);
        });
    table.add(ConfirmDeposit.class, OPERATOR, hours.day, domestic.venue::confirmDeposit);
  }

  private void cash(DomesticServices domestic) {
    table.add(Pay.class, MEMBERS, hours.day, domestic.paymentOrders::pay);
    // Our own orders are confirmed at any hour, because the sweep's are confirmed after the close.
    table.add(
        SettlementNotice.class,
        SPEI,
        notice -> hours.day.test(notice) || domestic.deposits.isOurs(notice),
        domestic.deposits::receive);
    table.add(TransferReturn.class, SPEI, hours.day, domestic.payouts::bookReturn);
    table.add(SuspendSpei.class, OPERATOR, hours.any, domestic.suspensions::suspend);
    table.add(ResumeSpei.class, OPERATOR, hours.any, domestic.suspensions::resume);
    table.add(FundTrust.class, MEMBERS, hours.day, domestic.trust::fund);
    table.add(RepayTrust.class, MEMBERS, hours.day, domestic.trust::repay);
    table.add(LeaveTrust.class, MEMBERS, hours.day, domestic.trust::leave);
  }
}
