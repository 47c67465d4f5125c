package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoldsInListsTest {
  @Test
  void listsShowAHoldAndTheQueueCountsOnlyWhatIsReleased(@TempDir Path folder) throws IOException {
    try (ServedPortal served = new ServedPortal(folder, "2026-03-02T09:00")) {
      Client cedro = served.user("cedro", "14001", Role.CLERK);
      Client ceiba = served.user("ceiba", "14002", Role.CLERK);
      cedro.command("domestic-instruction", ServedPortal.trade("CED-1", "deliver"));
      ceiba.command("domestic-instruction", ServedPortal.trade("CEI-1", "receive"));
      cedro.command("hold", Map.of("reference", "H-1", "instruction", "CED-1"));

      assertThat(cedro.rows("instructions", "hold")).containsExactly("on-hold");
      assertThat(ceiba.api("today").at("/queue/cashToClear").asText()).isEqualTo("0.00");

      cedro.command(
          "release-part", Map.of("reference", "H-2", "instruction", "CED-1", "titles", "2500"));
      served.at("2026-03-02T09:10");

      assertThat(cedro.text("/instructions"))
          .contains("Released in part", "Released, to settle: 2,500");
      assertThat(cedro.api("today").at("/queue/sales").asText()).isEqualTo("24500.00");
      assertThat(ceiba.api("today").at("/queue/cashToClear").asText()).isEqualTo("24500.00");
    }
  }
}
