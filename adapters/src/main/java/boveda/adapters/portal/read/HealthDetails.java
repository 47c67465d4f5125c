package boveda.adapters.portal.read;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TIME;

import boveda.adapters.admin.ChannelState;
import boveda.adapters.admin.HealthReport;
import boveda.adapters.broker.PartyQueues;
import boveda.adapters.security.CertificateExpiries.Expiry;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.settlement.model.Cells;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A health report beside what the books know of each party. */
public record HealthDetails(HealthReport report, ListPage queues, ListPage certificates) {
  private static final int MAX_PARTIES = 10_000;
  private static final List<Column> CERTIFICATES =
      List.of(CODE.of("party"), CODE.of("credential"), TIME.of("expiresOn"), STATUS.of("status"));

  public static HealthDetails of(PartyReader reader, HealthReport report) {
    ListPage queues = reader.page(OperationLists.QUEUES.view(), Map.of(), MAX_PARTIES);
    return new HealthDetails(
        report,
        new ListPage(
            queues.columns(),
            queues.items().stream().map(depths(report.channels())).toList(),
            null),
        ListPage.of(
            CERTIFICATES,
            report.channels().certificates().stream()
                .map(one -> Cells.row(one.holder(), one.credential(), one.date(), statusOf(one)))
                .toList()));
  }

  /** Fills in a party's row with what the broker knows of it. */
  static UnaryOperator<ListPage.Item> depths(ChannelState channels) {
    Map<String, Map<String, String>> byParty = new HashMap<>();
    for (PartyQueues one : channels.parties()) {
      byParty.put(
          one.party(),
          Map.of(
              "connections", Cells.text(one.connections()),
              "readers", Cells.text(one.readers()),
              "inQueue", Cells.text(one.inbound()),
              "outQueue", Cells.text(one.outbound())));
    }
    return row ->
        row.with(byParty.getOrDefault(row.get("party"), Map.of()))
            .with(
                Map.of("sftpSessions", Cells.text(channels.sftpSessions().get(row.get("party")))));
  }

  private static String statusOf(Expiry expiry) {
    if (expiry.epochSecond() < Instant.now().getEpochSecond()) {
      return "expired";
    }
    return expiry.soon() ? "expiring" : "valid";
  }
}
