package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.writer.Writer;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortalHoldTest {
  @TempDir private Path folder;

  @Test
  void aMemberIsToldToComeBackWhileTheOperatorIsServedEvenOnBooksThatNeverRan() throws IOException {
    try (ServedPortal served =
        new ServedPortal(folder, "2026-03-02T09:00", Settings.DEFAULTS, Writer.Parts::held)) {
      Client member = served.user("ana", "14001", Role.CLERK);
      assertThat(
              member
                  .command("domestic-instruction", ServedPortal.trade("T1", "deliver"))
                  .toString())
          .contains("on-hold");
      assertThat(member.send("POST", "/api/v1/messages", "text/plain", "T1").statusCode())
          .isEqualTo(503);
      assertThat(member.get("/api/v1/outbox").statusCode()).isEqualTo(200);

      Client operator = served.user("olga", "operator", Role.CLERK);
      operator.command(
          "resolve-exception", Map.of("reference", "OP-1", "exception", 1, "note", "Seen"));
      assertThat(served.report("inputs")).contains("OP-1").doesNotContain("T1");
    }
  }
}
