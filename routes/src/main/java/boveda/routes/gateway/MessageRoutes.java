package boveda.routes.gateway;

import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.security.VerifiedDeliveries;
import boveda.messages.Formats;
import boveda.messages.alliance.DataPdu;
import boveda.messages.filetransfer.LayoutFormat;
import boveda.messages.json.JsonFrame;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.prices.PriceFormat;
import boveda.routes.intake.IntakeSteps;
import boveda.routes.intake.MessageFormat;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Words;
import java.util.Map;
import java.util.function.Function;
import org.apache.camel.Endpoint;
import org.apache.camel.builder.RouteBuilder;

/**
 * The path of a message. Every party's queue, drop folder and {@code boveda:in} endpoint leads into
 * the intake, and acknowledges its input only once that route has completed.
 */
final class MessageRoutes extends RouteBuilder {
  static final String INTAKE = "direct:intake";

  private final Function<DeliveryBatch, VerifiedDeliveries> signatures;
  private final IntakeSteps intake;
  private final Formats formats;
  private final Map<Channel, ? extends Endpoint> outboxes;

  MessageRoutes(
      Function<DeliveryBatch, VerifiedDeliveries> signatures,
      IntakeSteps intake,
      Formats formats,
      Map<Channel, ? extends Endpoint> outboxes) {
    this.signatures = signatures;
    this.intake = intake;
    this.formats = formats;
    this.outboxes = outboxes;
  }

  @Override
  public void configure() {
    var fin = new MessageFormat<>(Frame.class, formats::fin);
    var iso20022 = new MessageFormat<>(XmlMessage.class, formats::iso20022);
    var alliance = new MessageFormat<>(DataPdu.class, formats::alliance);
    var layout = new MessageFormat<>(LayoutFormat.Line.class, formats::layout);
    var json = new MessageFormat<>(JsonFrame.class, formats::json);
    var prices = new MessageFormat<>(PriceFormat.Vector.class, formats::prices);

    // spotless:off
    from(INTAKE).routeId("intake")
        .transform().body(DeliveryBatch.class, signatures::apply).id("check-signatures")
        .process(intake::openBatch).id("open-batch")
        .split(body()).stopOnException().id("split-deliveries")
          .process(intake::openDelivery).id("detect-format")
          .split(body()).streaming().stopOnException().id("split-messages")
            // Input in no format is a refusal already, and passes every branch.
            .choice().id("choose-format")
              .when(fin).unmarshal(fin).id("unmarshal-fin")
              .when(iso20022).unmarshal(iso20022).id("unmarshal-iso20022")
              .when(alliance).unmarshal(alliance).id("unmarshal-alliance")
              .when(layout).unmarshal(layout).id("unmarshal-layout")
              .when(json).unmarshal(json).id("unmarshal-json")
              .when(prices).unmarshal(prices).id("unmarshal-prices")
            .end()
            .process(intake::addToBatch).id("batch")
          .end()
          .process(intake::endDelivery).id("end-delivery")
        .end()
        .process(intake::book).id("book");

    // The outbox offers only what is committed, and marks it as sent once the route has completed.
    outboxes.forEach((channel, outbox) ->
        from(outbox).routeId(Words.of(channel) + "-out")
            .transform().body(OutboxDispatch.Batch.class, OutboxDispatch.Batch::send)
            .id("send-to-" + Words.of(channel)));
    // spotless:on
  }
}
