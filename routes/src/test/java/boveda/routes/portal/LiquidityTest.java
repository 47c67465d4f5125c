package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiquidityTest {
  @TempDir Path folder;

  @Test
  void aMemberBorrowsAndRepaysUntilItIsSuspended() throws IOException {
    try (ServedPortal served = new ServedPortal(folder, "2026-03-02T09:00")) {
      Client clerk = served.user("clerk", "operator", Role.SUPERVISOR);
      Client desk = served.user("desk", "operator", Role.SUPERVISOR);
      Client cedro = served.user("cedro", "14001", Role.SUPERVISOR);
      Client ceiba = served.user("ceiba", "14002", Role.SUPERVISOR);
      BiConsumer<String, Map<String, String>> operate =
          (command, values) ->
              desk.command(
                  "approve",
                  Map.of("approval", clerk.command(command, values).get("approval").asText()));
      served.deliver(Party.PRICES, "FECHA,ISIN,PRECIO SUCIO\n2026-02-27,MX0MUE000015,10\n");
      operate.accept("put-haircut", Map.of("reference", "OP-1", "tv", "BI", "percent", "2"));
      operate.accept(
          "put-rsp-limit", Map.of("reference", "OP-2", "member", "14001", "amount", "5000.00"));

      cedro.command(
          "request-rsp",
          Map.of(
              "reference", "R1", "account", "140010001", "isin", "MX0MUE000015", "titles", "300"));
      cedro.command("end-rsp", Map.of("reference", "R2", "rsp", "R1", "titles", "100"));
      assertThat(cedro.api("rsp").findValuesAsText("owed")).containsExactly("1960.00");
      assertThat(cedro.api("positions").findValuesAsText("pledged")).contains("200");
      assertThat(cedro.get("/rsp").body()).as("the form repays it all").contains("rsp=R1\">");
      assertThat(ceiba.api("rsp").findValuesAsText("owed")).isEmpty();
      assertThat(ceiba.api("rsp-limits").findValuesAsText("used")).isEmpty();

      operate.accept(
          "suspend-member", Map.of("reference", "OP-3", "member", "14001", "reason", "Insolvent"));
      cedro.command("end-rsp", Map.of("reference", "R3", "rsp", "R1"));
      assertThat(served.report("rsp-limits")).contains("14001,5000.00,,1960.00");
      assertThat(ceiba.api("suspended-members").toString())
          .contains("14001")
          .doesNotContain("Insolvent");
    }
  }
}
