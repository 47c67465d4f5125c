package boveda.routes.simulation;

import boveda.settlement.desk.Letter;
import boveda.settlement.model.Party;
import boveda.settlement.transmission.ResendOrder;
import boveda.settlement.transmission.TransmissionReport;
import boveda.settlement.transmission.TransmissionStatus;
import java.util.List;

/**
 * Reports on some of the custodian's messages, in any order, and the operator's answers to NAKs.
 */
final class Network implements Actor {
  private final ActorScheduler scheduler;
  private final SeededRandom random;

  Network(ActorScheduler scheduler) {
    this.scheduler = scheduler;
    random = scheduler.random();
  }

  @Override
  public void plan() {}

  @Override
  public void receive(Letter letter) {
    if (!letter.recipient().equals(Party.EUROCLEAR) || !random.chance(15)) {
      return;
    }
    String reference = letter.reference();
    scheduler.within(5, () -> report(List.of(reference), reference, TransmissionStatus.NAKED));
    scheduler.within(
        20,
        () ->
            scheduler.operate(
                new ResendOrder(scheduler.reference(), ActorScheduler.CLERK, reference)));
    scheduler.within(
        60,
        () ->
            report(
                random.chance(50) ? List.of(reference) : List.of(),
                reference,
                random.oneOf(TransmissionStatus.values())));
  }

  private void report(List<String> quoted, String reference, TransmissionStatus status) {
    scheduler.send(
        Party.EUROCLEAR, new TransmissionReport(quoted, "MIR" + reference, status, "T13"));
  }
}
