package boveda.settlement.instruction;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.ALFA_CLIENTS;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Sample;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Quantity;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a modification or a cancellation names its instruction. Alfa holds A and B, and Gama G. */
class RequestTargetsTest {
  private final Depository depository = new Depository();

  @BeforeEach
  void instruct() {
    depository.instruct("A", delivery(ALFA, BETA).held());
    depository.instruct("B", delivery(ALFA, BETA).held());
    depository.instruct("G", delivery(GAMA, BETA).held());
  }

  private String release(String target, String folioOf, StatedTerms... stated) {
    Folio folio = depository.instruction(folioOf).folio();
    return code(
        depository.send(
            ALFA,
            new Modify(
                null,
                List.of(new Modify.Change(target, false, null, null, folio, List.of(stated))))));
  }

  private String cancel(String target, String folioOf) {
    return code(
        depository.send(
            ALFA,
            new Cancel(null, target, StatedTerms.NONE, depository.instruction(folioOf).folio())));
  }

  @ParameterizedTest
  @CsvSource({"NONREF", "A"})
  void theSendersOwnFolioNamesItsInstruction(String reference) {
    assertThat(release(reference, "A")).isEqualTo("accepted");
    assertThat(depository.instruction("A").isHeld()).isFalse();
    assertThat(cancel(reference, "A")).isEqualTo("accepted");

    assertThat(depository.state("A")).startsWith("cancelled");
    assertThat(depository.sentTo(ALFA, RequestAdvice.class))
        .extracting(advice -> advice.terms().reference())
        .containsExactly("A", "A");
  }

  @ParameterizedTest
  @CsvSource({"NONREF, G", "A, B", "A, G", "UNKNOWN, A"})
  void anotherInstructionsFolioIsRefused(String reference, String folioOf) {
    assertThat(List.of(release(reference, folioOf), cancel(reference, folioOf)))
        .containsOnly("NRGN");
    assertThat(depository.rows(Instruction.class)).allMatch(one -> one.isOpen() && one.isHeld());
  }

  @Test
  void aModificationMayRepeatOnlyItsTargetsTerms() {
    assertThat(release("A", "A", StatedTerms.of(ALFA_CLIENTS, null, null))).isEqualTo("SAFE");
    assertThat(release("A", "A", StatedTerms.of(null, SecurityId.of(SHARE), null)))
        .isEqualTo("DSEC");
    assertThat(release("A", "A", StatedTerms.of(null, null, Quantity.units(101))))
        .isEqualTo("DQUA");
    assertThat(depository.instruction("A").isHeld()).isTrue();

    release(
        "A", "A", StatedTerms.of(Sample.account(ALFA), SecurityId.of(BOND), Quantity.units(100)));
    assertThat(depository.instruction("A").isHeld()).isFalse();
  }
}
