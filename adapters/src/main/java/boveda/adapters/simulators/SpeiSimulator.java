package boveda.adapters.simulators;

import boveda.messages.spei.SpeiReader;
import boveda.messages.spei.SpeiWriter;
import boveda.settlement.cash.SettlementNotice;
import boveda.settlement.cash.TransferOrder;
import boveda.settlement.cash.TransferReturn;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A SIMULATOR of SPEI and SIAC. It confirms each order at once, and returns one whose concept asks
 * for it.
 */
final class SpeiSimulator implements Simulator {
  private static final String ASKS_FOR_A_RETURN = "DEVOLVER";
  private static final int BLOCKED_ACCOUNT = 2;

  private final String depositoryKey;

  SpeiSimulator(Settings settings) {
    depositoryKey = settings.get(Rules.SPEI_KEY);
  }

  @Override
  public Party party() {
    return Party.SPEI;
  }

  @Override
  public List<String> answer(String message, LocalDateTime now) {
    return SpeiReader.order(message).map(this::answer).stream().toList();
  }

  private String answer(TransferOrder order) {
    if (order.concept().contains(ASKS_FOR_A_RETURN)) {
      return SpeiWriter.text(
          new TransferReturn(
              order.rail(),
              order.operatingDay(),
              order.trackingKey(),
              order.amount(),
              BLOCKED_ACCOUNT));
    }
    return SpeiWriter.text(
        new SettlementNotice(
            order.rail(),
            order.operatingDay(),
            order.trackingKey(),
            depositoryKey,
            order.beneficiaryAccount(),
            order.amount(),
            order.numericReference(),
            order.concept()));
  }
}
