package boveda.settlement.engine;

import static boveda.settlement.desk.Senders.ANYONE;
import static boveda.settlement.desk.Senders.MEMBERS;
import static boveda.settlement.desk.Senders.OPERATOR;
import static boveda.settlement.desk.Senders.PRICES;

import boveda.settlement.day.ExtendDay;
import boveda.settlement.day.PriceDates;
import boveda.settlement.desk.CommandTable;
import boveda.settlement.exceptions.CancelWork;
import boveda.settlement.exceptions.ResolveException;
import boveda.settlement.exceptions.RetryWork;
import boveda.settlement.inbox.RetryInput;
import boveda.settlement.issue.ResumeSecurity;
import boveda.settlement.issue.SuspendSecurity;
import boveda.settlement.market.ChooseChannel;
import boveda.settlement.market.PriceVector;
import boveda.settlement.market.PutAccount;
import boveda.settlement.market.PutCalendarDay;
import boveda.settlement.market.PutExchangeRate;
import boveda.settlement.market.PutMember;
import boveda.settlement.market.PutOutputOptions;
import boveda.settlement.market.PutOvernightRate;
import boveda.settlement.market.PutSecurity;
import boveda.settlement.restore.DropHeldOrder;
import boveda.settlement.restore.EndOrderHold;
import boveda.settlement.restore.ReleaseHeldOrder;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import boveda.settlement.transmission.ResendOrder;
import boveda.settlement.transmission.TransmissionReport;

/** The operator's commands on the market, the day and faults, and the vendors' prices. */
final class AdministrationCommands {

  private final CommandTable table;
  private final Hours hours;

  AdministrationCommands(CommandTable table, Hours hours) {
    this.table = table;
    this.hours = hours;
  }

  void add(Services services, SetAsideWork setAside) {
    administration(services.core, setAside);
  }

  private void administration(CoreServices core, SetAsideWork setAside) {
    table.add(ExtendDay.class, OPERATOR, hours.any, core.earlySweep::extendDay);
    table.add(PutCalendarDay.class, OPERATOR, hours.any, core.day::putCalendarDay);
    table.add(PutMember.class, OPERATOR, hours.any, core.marketChanges::putMember);
    table.add(PutOutputOptions.class, OPERATOR, hours.any, core.marketChanges::putOutputOptions);
    table.add(SuspendMember.class, OPERATOR, hours.any, core.memberSuspensions::suspend);
    table.add(ResumeMember.class, OPERATOR, hours.any, core.memberSuspensions::resume);
    table.add(ChooseChannel.class, MEMBERS, hours.any, core.marketChanges::chooseChannel);
    table.add(PutAccount.class, OPERATOR, hours.any, core.marketChanges::putAccount);
    table.add(PutSecurity.class, OPERATOR, hours.any, core.marketChanges::putSecurity);
    table.add(SuspendSecurity.class, OPERATOR, hours.any, core.issues::suspend);
    table.add(ResumeSecurity.class, OPERATOR, hours.any, core.issues::resume);
    table.add(PutOvernightRate.class, OPERATOR, hours.any, core.rates::putOvernightRate);
    table.add(PutExchangeRate.class, OPERATOR, hours.any, core.rates::putExchangeRate);
    table.add(
        PriceVector.class,
        PRICES,
        hours.any,
        vector -> core.prices.receive(PriceDates.confirmed(vector, core.day)));
    table.add(RetryInput.class, OPERATOR, hours.any, core.inbox::retry);
    table.add(RetryWork.class, OPERATOR, hours.any, setAside::retry);
    table.add(CancelWork.class, OPERATOR, hours.any, setAside::cancel);
    table.add(ResolveException.class, OPERATOR, hours.any, core.exceptions::resolve);
    table.add(TransmissionReport.class, ANYONE, hours.any, core.transmissions::receive);
    table.add(ResendOrder.class, OPERATOR, hours.any, core.transmissions::resend);
    table.add(ReleaseHeldOrder.class, OPERATOR, hours.any, core.heldOrders::release);
    table.add(DropHeldOrder.class, OPERATOR, hours.any, core.heldOrders::drop);
    table.add(EndOrderHold.class, OPERATOR, hours.any, core.heldOrders::endHold);
  }
}
