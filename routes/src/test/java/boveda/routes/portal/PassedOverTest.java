package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PassedOverTest {
  private static final String DELIVERY =
      """
      {1:F01CEDRMXMMAXXX0000000000}{2:I542INDEMXMMXXXXN}{4:
      :16R:GENL
      :20C::SEME//CED-1
      :23G:NEWM
      :16S:GENL
      :16R:TRADDET
      :94B::TRAD//EXCH/XMEX
      :98A::SETT//20260302
      :98A::TRAD//20260302
      :35B:ISIN MX0MUE000015
      :16S:TRADDET
      :16R:FIAC
      :36B::SETT//UNIT/10,
      :97A::SAFE//140010001
      :16S:FIAC
      :16R:SETDET
      :22F::SETR//TRAD
      :16R:SETPRTY
      :95R::REAG/INDE/14002
      :97A::SAFE//140020001
      :16S:SETPRTY
      :16R:SETPRTY
      :95P::PSET//INDEMXMMXXX
      :16S:SETPRTY
      :16S:SETDET
      -}""";

  @Test
  void onlyTheSenderAndTheOperatorSeeWhatWasPassedOverAndAfterARestartToo(@TempDir Path folder)
      throws IOException {
    try (ServedPortal first = new ServedPortal(folder, "2026-03-02T09:00")) {
      first.deliver(Party.of("14001"), DELIVERY);
    }
    try (ServedPortal served = new ServedPortal(folder, "2026-03-02T09:05")) {
      Client cedro = served.user("cedro", "14001", Role.CLERK);
      String folio = cedro.api("instructions").at("/items/0/folio").asText();
      String page = "/messages/" + cedro.api("messages").at("/items/0/input").asText();

      assertThat(cedro.api("instructions/" + folio).get("passedOver").findValuesAsText("field"))
          .containsExactly("94B::TRAD");
      assertThat(cedro.get("/instructions/" + folio).body())
          .contains("id=\"passed-over\"", "it describes the trade");
      assertThat(cedro.get("/messages").body()).contains("href=\"" + page + "\"");
      assertThat(cedro.get(page).body()).contains("id=\"passed-over\"", "it describes the trade");
      assertThat(cedro.get("/messages/none").statusCode()).isEqualTo(404);
      assertThat(served.user("ceiba", "14002", Role.CLERK).get(page).statusCode()).isEqualTo(404);
      assertThat(served.user("ops", "operator", Role.SUPERVISOR).get(page).body())
          .contains("MT542", "XMEX");
    }
  }
}
