package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.store.FaultyRelay;
import boveda.adapters.store.Postgres;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.users.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A form whose commit is cut off, so that the gateway cannot tell whether it was kept. */
class LostCommitTest {
  @Test
  void theUserIsWarnedAndARetryBooksOnce(@TempDir Path folder) throws IOException {
    try (FaultyRelay relay = new FaultyRelay(Postgres.shared().migratedDatabase());
        ServedPortal served =
            new ServedPortal(folder, "2026-03-02T09:00", Postgres.settings(relay.url()))) {
      Client clerk = served.user("cedro", "14001", Role.CLERK);
      for (FaultyRelay.CommitFault fate : FaultyRelay.CommitFault.values()) {
        Map<String, String> form = ServedPortal.trade(fate.name(), "deliver");
        relay.failCommitOf(fate.name(), fate);

        assertThat(clerk.command("domestic-instruction", form).toString())
            .contains("may or may not have been kept");
        served.at("2026-03-02T09:01");
        assertThat(clerk.command("domestic-instruction", form).toString())
            .contains(fate == FaultyRelay.CommitFault.UNANSWERED ? "duplicate" : "accepted");
      }

      assertThat(served.report("instructions").lines().skip(1))
          .extracting(row -> row.split(",", -1)[1])
          .containsExactly("STRANDED", "UNANSWERED");
      // A cut commit may also lose the marks of the two sent before it, which then go once more.
      assertThat(served.messageTypesSentTo("14001"))
          .as("two receipts, and the first again")
          .hasSizeBetween(3, 5);
      assertThat(served.sent.stream().map(Outgoing::reference).distinct()).hasSize(2);
      assertThat(served.sent)
          .filteredOn(message -> !message.body().contains("{PDE:"))
          .extracting(Outgoing::reference)
          .doesNotHaveDuplicates();
      assertThat(clerk.get("/api/v1/instructions?after=dHg").statusCode())
          .as("a text for a folio")
          .isEqualTo(400);
    }
  }
}
