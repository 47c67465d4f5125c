package boveda.messages.fields;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Samples;
import boveda.messages.mt.MtInstructionWriter;
import boveda.messages.mx.MxInstructionWriter;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Pool;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Folio;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Links are written in each standard as they are read. */
class LinksRoundTripTest {
  private static final Bic MEMBER = Bic.of("ROBLMXMM");
  private static final Bic DEPOSITORY = Bic.of("INDEMXMM");
  private static final Linkage LINKAGE =
      new Linkage(
          List.of(
              Link.to(Link.Position.AFTER, "OLD-1"), Link.to(Link.Position.BEFORE, new Folio(7))),
          new Pool("P1", 3, 2));

  private static Command read(String text) {
    Reading reading = Samples.INBOUND.reread("", null, "", text);
    assertThat(reading.problems()).isEmpty();
    return reading.submission().command();
  }

  @Test
  void anInstructionKeepsItsLinksInBothStandards() {
    for (FinDraft plain : List.of(FinRequests.PURCHASE, FinRequests.REPO)) {
      Instruct linked = ((Instruct) plain.read().submission().command()).with(LINKAGE);

      assertThat(
              Stream.of(
                  MtInstructionWriter.write(linked, MEMBER, DEPOSITORY),
                  MxInstructionWriter.document(linked)))
          .allSatisfy(text -> assertThat(((Instruct) read(text)).linkage()).isEqualTo(LINKAGE));
    }
  }

  @Test
  void aCountIsAcceptedOnlyWithAPoolOrTheLinksThatItCounts() {
    FinDraft pair =
        FinRequests.PURCHASE.plus(
            "GENL 99B::SETT//001\nGENL/LINK 22F::LINK//WITH\nGENL/LINK 20C::PREV//X");

    assertThat(pair.plus("GENL 99B::TOSE//002").read().ok()).isTrue();
    assertThat(pair.plus("GENL 99B::TOSE//003").read().ok()).isFalse();
  }

  @Test
  void aBindingLinkReleasesNothing() {
    Instruct linked =
        (Instruct)
            FinRequests.PURCHASE
                .plus("GENL/LINK 22F::LINK//AFTE\nGENL/LINK 20C::PREV//X")
                .read()
                .submission()
                .command();

    assertThat(linked.preadvices()).isEmpty();
    assertThat(linked.linkage()).isEqualTo(Linkage.of(Link.to(Link.Position.AFTER, "X")));
  }
}
