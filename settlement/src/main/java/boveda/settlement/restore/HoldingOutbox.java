package boveda.settlement.restore;

import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Outbox;
import boveda.settlement.model.Channel;
import boveda.settlement.records.GuardedRecords;
import boveda.settlement.records.OpenRows;
import java.time.LocalDateTime;

/** An outbox that keeps back every message to SPEI and the custodian while the hold is in force. */
public final class HoldingOutbox implements Outbox {
  private final Outbox outbox;
  private final OpenRows<Long, OrderHold> hold;
  private final OpenRows<Long, HeldOrder> orders;

  public HoldingOutbox(Outbox outbox, GuardedRecords records) {
    this.outbox = outbox;
    hold = new OpenRows<>(records, OrderHold.class);
    orders = new OpenRows<>(records, HeldOrder.class);
  }

  @Override
  public void post(Letter letter) {
    if (isHolding() && OrderHold.covers(letter.recipient())) {
      storeOnly(letter);
      orders.put(HeldOrder.of(letter.id(), letter.channel()));
    } else {
      outbox.post(letter);
    }
  }

  @Override
  public void storeOnly(Letter letter) {
    outbox.storeOnly(letter);
  }

  @Override
  public void discard(long id) {
    outbox.discard(id);
  }

  /**
   * An order that is held or was dropped is never sent, and during the hold only a released one is.
   */
  @Override
  public boolean repeat(long id, long original, Channel channel, LocalDateTime at) {
    boolean withheld =
        orders
            .find(original)
            .map(order -> order.status() != HeldOrder.State.RELEASED)
            .orElseGet(
                () ->
                    isHolding()
                        && outbox.recipientOf(original).filter(OrderHold::covers).isPresent());
    return !withheld && outbox.repeat(id, original, channel, at);
  }

  boolean isHolding() {
    return !hold.open().isEmpty();
  }

  void endHold() {
    hold.put(OrderHold.ENDED);
  }

  OpenRows<Long, HeldOrder> orders() {
    return orders;
  }
}
