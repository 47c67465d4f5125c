package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkFormsTest {
  private ServedPortal served;
  private Client cedro;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    cedro = served.user("cedro", "14001", Role.SUPERVISOR);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void instructionsAreLinkedUnlinkedAndReleasedInPart() {
    Map<String, String> linked = new HashMap<>(trade("CED-1", "deliver"));
    linked.putAll(
        Map.of("held", "true", "link", "after", "linkedTo", "CED-2", "pool", "P", "poolSize", "2"));
    assertThat(firstError(cedro.command("domestic-instruction", linked)))
        .isEqualTo("poolNumber required");

    linked.put("poolNumber", "1");
    String first =
        "instructions/" + cedro.command("domestic-instruction", linked).get("folio").asText();
    String second =
        "instructions/"
            + cedro
                .command("domestic-instruction", trade("CED-2", "deliver"))
                .get("folio")
                .asText();
    assertThat(cedro.api(first).at("/links/1/pool").asText()).isEqualTo("P");
    assertThat(cedro.api(second).at("/links/0/link").asText()).isEqualTo("before");
    assertThat(cedro.api(second).at("/links/0/linkedTo").asText()).isEqualTo("CED-1");
    assertThat(cedro.get("/" + first).body()).contains("CED-2", "unlink?instruction=CED-1");
    assertThat(
            firstError(
                cedro.command(
                    "link",
                    Map.of(
                        "reference",
                        "L-1",
                        "instruction",
                        "CED-2",
                        "link",
                        "after",
                        "linkedTo",
                        "CED-1"))))
        .isEqualTo("linkedTo INVL");

    cedro.command(
        "unlink",
        Map.of("reference", "L-2", "instruction", "CED-1", "linkedTo", "CED-2", "pool", "P"));
    cedro.command(
        "release-part", Map.of("reference", "L-3", "instruction", "CED-1", "titles", "10"));

    assertThat(cedro.api(first).get("links")).isEmpty();
    assertThat(cedro.api(first).at("/instruction/releasedTitles").asText()).isEqualTo("10");
  }

  private static String firstError(JsonNode result) {
    return result.at("/faults/0/field").asText() + " " + result.at("/faults/0/code").asText();
  }
}
