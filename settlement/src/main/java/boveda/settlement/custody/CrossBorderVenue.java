package boveda.settlement.custody;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Pairing;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Receipt;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Standing;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.Venue;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Reason;
import java.util.function.Consumer;

/** Accepts instructions for abroad and passes each to the custodian, on its own. */
public final class CrossBorderVenue implements Venue {
  private final Context context;
  private final OperatingDay day;
  private final Instructions instructions;
  private final CrossBorderBooks books;
  private final CrossBorderAdmission admission;
  private final String omnibus;

  public CrossBorderVenue(
      Context context,
      Market market,
      OperatingDay day,
      Ledger ledger,
      Instructions instructions,
      CrossBorderBooks books) {
    this.context = context;
    this.day = day;
    this.instructions = instructions;
    this.books = books;
    admission = new CrossBorderAdmission(context.settings(), market, day, ledger);
    omnibus = context.settings().get(CustodyRules.ACCOUNT);
  }

  @Override
  public boolean isOpen() {
    return day.isLinkOpen();
  }

  @Override
  public void instruct(Origin origin, Terms terms) {
    CrossBorderAdmission.Admitted admitted = admission.admit(origin.member(), terms);
    boolean delivers = terms.movement() == Movement.DELIVER;
    AccountId transit =
        delivers ? AccountId.transit(origin.member(), admitted.account().isThirdParty()) : null;
    Receipt receipt =
        new Receipt(
            origin.member(),
            Route.CROSS_BORDER,
            transit,
            origin.reply(),
            context.clock().now(),
            origin.input());
    boolean needsFunds = !delivers && terms.payment() == Payment.AGAINST;
    Standing standing =
        needsFunds
            ? Standing.open(
                Status.PENDING_FUNDING,
                Code.MONY.because(
                    "it goes to the custodian once "
                        + terms.amount()
                        + " is credited under its folio"))
            : Standing.open(Status.PENDING_MATCH, null);
    Instruction instruction =
        instructions.put(
            new Instruction(
                context.desk().openFolio(),
                receipt,
                admitted.terms(),
                Progress.of(admitted.titles()),
                Pairing.NONE,
                standing));
    if (delivers) {
      books.freeze(instruction);
    }
    if (!needsFunds) {
      order(instruction, false);
    }
  }

  @Override
  public void cancel(Instruction instruction, Consumer<StatusLine> answer) {
    if (instruction.status() == Status.PENDING_FUNDING) {
      Reason reason = Code.CANI.because("cancelled at your request");
      answer.accept(new StatusLine(StatusCode.CANCELLATION_DONE, reason));
      books.end(instruction.cancelled(reason));
    } else {
      answer.accept(
          new StatusLine(
              StatusCode.CANCELLATION_PENDING,
              Code.NARR.because(
                  "it is cancelled once the custodian confirms, and can settle until then")));
      order(instruction, true);
    }
  }

  @Override
  public void modified(Instruction instruction, Modify.Change change) {
    if (instruction.status() != Status.PENDING_FUNDING) {
      context
          .mail()
          .send(
              Party.EUROCLEAR,
              new CustodianChange(
                  omnibus,
                  new Modify.Change(
                      instruction.folio().toString(),
                      change.held(),
                      change.partial(),
                      change.priority())));
    }
  }

  private void order(Instruction instruction, boolean cancellation) {
    Terms terms = instruction.terms();
    Terms order =
        new Terms(
            instruction.folio().toString(),
            terms.movement(),
            omnibus,
            terms.transactionType(),
            terms.security(),
            terms.quantity(),
            terms.amount(),
            terms.tradeDate(),
            terms.settlementDate(),
            terms.chain(),
            terms.conditions(),
            terms.narrative());
    context.mail().send(Party.EUROCLEAR, new CustodianOrder(order, cancellation));
  }
}
