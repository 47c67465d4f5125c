package boveda.adapters.simulators;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Outbound;
import boveda.messages.mt.MtWriter;
import boveda.messages.reading.Reading;
import boveda.settlement.custody.CustodianChange;
import boveda.settlement.custody.CustodianConfirmation;
import boveda.settlement.custody.CustodianOrder;
import boveda.settlement.custody.CustodianStatus;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.foreign.Beneficiary;
import boveda.settlement.foreign.CustodianCash;
import boveda.settlement.foreign.RemittanceOrder;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Pool;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The simulator gets the product's own messages, and the product's reader validates its answers.
 */
class EuroclearSimulatorTest {
  private static final Bic CUSTODIAN = Bic.of("MGTCBEBE");
  private static final Bic DEPOSITORY = Bic.of("INDEMXMM");
  private static final String FOLIO = "0000000042";
  private static final LocalDate FRIDAY = LocalDate.of(2026, 3, 6);
  private static final LocalDateTime NINE = FRIDAY.atTime(9, 0);
  private static final String MATCHED = "IPRC/PACK MTCH/MACH SETT/PEND";
  private static final String SETTLED = "03-06: 7 titles, EUR 100.00";

  private final Set<String> references = new HashSet<>();
  private Simulator simulator = Simulators.named(List.of("euroclear"), Settings.DEFAULTS).get(0);
  private long letters;

  @Test
  void anOrderMatchesAtOnceAndSettlesOnceTwoMinutesLater() {
    assertThat(order(purchase("12345"))).containsExactly(MATCHED);
    assertThat(order(purchase("12345"))).isEmpty();
    assertThat(by(NINE.plusSeconds(119))).isEmpty();
    assertThat(by(NINE.plusMinutes(2))).containsExactly(SETTLED);
    assertThat(by(NINE.plusDays(9))).isEmpty();
    assertThat(send(new CustodianOrder(purchase("12345"), true), NINE.plusDays(9)))
        .containsExactly("CPRC/DEND/DSET");
  }

  @Test
  void aFutureOrderSettlesAtTheOpeningOfItsDate() {
    assertThat(order(terms(FOLIO, "12345", Quantity.units(7), null, FRIDAY.plusDays(3))))
        .containsExactly(MATCHED + "/FUTU");
    assertThat(by(FRIDAY.plusDays(3).atTime(7, 29))).isEmpty();
    assertThat(by(FRIDAY.plusDays(3).atTime(7, 30))).containsExactly("03-09: 7 titles, null");
  }

  @Test
  void aHeldOrderWaitsForItsRelease() {
    order(purchase("12345"));

    assertThat(send(hold(true), NINE)).containsExactly("TPRC/MODC", "MTCH/MACH SETT/PEND/PREA");
    assertThat(send(hold(false), NINE.plusHours(1)))
        .containsExactly("TPRC/MODC", "MTCH/MACH SETT/PEND");
    assertThat(by(NINE.plusMinutes(62))).containsExactly(SETTLED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      12345; CPRC/CANP/CONF; CPRC/CAND/CANI
      90001; CPRC/CAND/CANI; ''
      90004; CPRC/DEND/NARR; ''
      90005; CPRC/CANP/CONF; 03-06: 7 titles, EUR 100.00|CPRC/DEND/DSET
      """)
  void cancellations(String participant, String atOnce, String later) {
    order(purchase(participant));

    assertThat(send(new CustodianOrder(purchase(participant), true), NINE)).containsExactly(atOnce);
    assertThat(String.join("|", by(NINE.plusDays(9)))).isEqualTo(later);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      90001; IPRC/PACK MTCH/NMAT/CMIS;      ''
      90002; IPRC/PACK MTCH/MACH SETT/PEND; 03-06: 3 titles, EUR 42.86|03-06: 4 titles, EUR 57.14
      90003; IPRC/PACK MTCH/MACH SETT/PEND; MTCH/MACH SETT/PENF/CLAC|03-09: 7 titles, EUR 100.00
      90004; IPRC/REJT/ICAG;                ''
      """)
  void theParticipantNumberChoosesTheBehaviour(String participant, String atOnce, String later) {
    assertThat(order(purchase(participant))).containsExactly(atOnce);
    assertThat(String.join("|", by(NINE.plusDays(9)))).isEqualTo(later);
  }

  @Test
  void anOrderThatForbidsPartsSettlesWhole() {
    order(purchase("90002").with(new Conditions(false, false, Conditions.NORMAL_PRIORITY)));

    assertThat(by(NINE.plusHours(1))).containsExactly(SETTLED);
  }

  @Test
  void aFaceAmountIsSplitInRoundLots() {
    order(
        terms(
            FOLIO,
            "90002",
            new Quantity(Quantity.Kind.FACE_AMOUNT, new BigDecimal(7000)),
            null,
            FRIDAY));

    assertThat(by(NINE.plusHours(1)))
        .containsExactly("03-06: 3000 of face amount, null", "03-06: 4000 of face amount, null");
  }

  @Test
  void aRealignmentIsConfirmedUnderItsOwnReference() {
    order(terms("R" + FOLIO, "23310", Quantity.units(7), null, FRIDAY));

    CustodianConfirmation confirmation =
        (CustodianConfirmation) read(simulator.dueBy(NINE.plusMinutes(2)).get(0));
    assertThat(confirmation.related()).isEqualTo("R" + FOLIO);
    assertThat(confirmation.account()).isEqualTo("23310");
  }

  @Test
  void aPaymentIsDebited() {
    Beneficiary beneficiary = new Beneficiary(Bic.of("BANKDEFF"), "DE123", "Roble", null);

    assertThat(
            send(
                new RemittanceOrder(
                    new Folio(42), FRIDAY, new Money(Money.EUR, 500), "23310", beneficiary),
                NINE))
        .containsExactly("debit EUR 5.00 for " + FOLIO);
  }

  @ParameterizedTest
  @CsvSource({"MT", "MX"})
  void aPaymentThroughAnIntermediaryIsDebitedInEitherStandard(Standard standard) {
    Beneficiary beneficiary =
        new Beneficiary(
            Bic.of("BANKDEFF"),
            "DE123",
            "Roble",
            Bic.of("CORRDEFF"),
            null,
            "77",
            null,
            "Reforma 1",
            "FFC 7");
    Bic depository = Bic.of("INDEMXMM");
    RemittanceOrder order =
        new RemittanceOrder(
            new Folio(42), FRIDAY, new Money(Money.EUR, 500), "23310", beneficiary, depository);
    Letter letter =
        new Letter(1, Party.EUROCLEAR, 1, Channel.QUEUE, standard, Bic.of("MGTCBEBE"), NINE, order);

    assertThat(simulator.answer(new Outbound(depository).write(letter).text(), NINE))
        .singleElement()
        .asString()
        .contains("I900", ":21:" + FOLIO, "EUR5,00");
  }

  @Test
  void afterARestartReferencesAreNewAndAForgottenOrderCanBeCancelled() {
    order(purchase("12345"));
    simulator = new EuroclearSimulator(Settings.DEFAULTS);

    assertThat(order(terms("0000000043", "12345", Quantity.units(7), null, FRIDAY)))
        .containsExactly(MATCHED);
    assertThat(send(hold(true), NINE)).containsExactly("TPRC/REJT/NRGN");
    assertThat(send(new CustodianOrder(purchase("12345"), true), NINE))
        .containsExactly("CPRC/CAND/CANI");
  }

  @Test
  void aReleasedPartSettlesProRataAndTheRestStaysHeld() {
    order(purchase("12345").with(new Conditions(true, null, Conditions.NORMAL_PRIORITY)));
    StatedTerms two = StatedTerms.of(null, purchase("12345").security(), Quantity.units(2));

    assertThat(
            send(
                new CustodianChange(
                    "23310", new Modify.Change(FOLIO, false, null, null, null, List.of(two))),
                NINE))
        .containsExactly("TPRC/MODC", "MTCH/MACH SETT/PEND/PREL");
    assertThat(by(NINE.plusHours(1))).containsExactly("03-06: 2 titles, EUR 28.57");

    send(hold(false), NINE.plusHours(1));

    assertThat(by(NINE.plusHours(2))).containsExactly("03-06: 5 titles, EUR 71.43");
  }

  @Test
  void aPoolWaitsUntilItIsCompleteAndALinkUntilItIsRemoved() {
    Terms second = purchase("12345").toBuilder().reference("0000000043").build();
    Link after = Link.to(Link.Position.AFTER, "0000000099");
    send(new CustodianOrder(purchase("12345"), false, Linkage.of(new Pool("POOL1", 2, 1))), NINE);
    assertThat(by(NINE.plusHours(1))).containsExactly("MTCH/MACH SETT/PEND/INBC");

    send(
        new CustodianOrder(second, false, new Linkage(List.of(after), new Pool("POOL1", 2, 2))),
        NINE.plusHours(1));
    assertThat(by(NINE.plusHours(2))).containsOnly("MTCH/MACH SETT/PEND/LINK");

    send(
        new CustodianChange("23310", Modify.Change.unlink("0000000043", Linkage.of(after))),
        NINE.plusHours(2));
    assertThat(by(NINE.plusHours(3))).containsExactly(SETTLED, SETTLED);
  }

  private static Terms purchase(String participant) {
    return terms(FOLIO, participant, Quantity.units(7), new Money(Money.EUR, 10_000), FRIDAY);
  }

  private static Terms terms(
      String reference,
      String participant,
      Quantity quantity,
      @Nullable Money amount,
      LocalDate date) {
    Chain chain = new Chain(CUSTODIAN, SettlementParty.coded("ECLR", participant, null), null);
    return Terms.builder()
        .reference(reference)
        .movement(Movement.RECEIVE)
        .account("23310")
        .security(SecurityId.of(Isin.of("US0378331005")))
        .quantity(quantity)
        .amount(amount)
        .tradeDate(FRIDAY)
        .settlementDate(date)
        .chain(chain)
        .build();
  }

  private static CustodianChange hold(boolean held) {
    return new CustodianChange("23310", new Modify.Change(FOLIO, held, null, null));
  }

  private List<String> order(Terms terms) {
    return send(new CustodianOrder(terms, false), NINE);
  }

  private List<String> send(Notice notice, LocalDateTime now) {
    letters++;
    Letter letter =
        new Letter(
            letters, Party.EUROCLEAR, letters, Channel.QUEUE, Standard.MT, CUSTODIAN, now, notice);
    String text = new MtWriter(DEPOSITORY).write(letter).orElseThrow().text();
    return simulator.answer(text, now).stream().map(this::summary).toList();
  }

  private List<String> by(LocalDateTime now) {
    return simulator.dueBy(now).stream().map(this::summary).toList();
  }

  private String summary(String message) {
    Command command = read(message);
    if (command instanceof CustodianConfirmation confirmation) {
      return confirmation.settledOn().toString().substring(5)
          + ": "
          + confirmation.settled().quantity()
          + ", "
          + confirmation.settled().amount();
    }
    if (command instanceof CustodianCash cash) {
      return (cash.credit() ? "credit " : "debit ")
          + cash.amount()
          + " for "
          + cash.quoted().get(0);
    }
    return ((CustodianStatus) command)
        .lines().stream()
            .map(
                line ->
                    line.code().qualifier()
                        + "/"
                        + line.code().code()
                        + (line.reason() == null ? "" : "/" + line.reason().code()))
            .collect(Collectors.joining(" "));
  }

  /** Each message must be valid, come from the custodian, and have a unique reference. */
  private Command read(String message) {
    Reading reading = new SimulatedFinLink(Settings.DEFAULTS).read(message).get(0);
    assertThat(reading.problems()).isEmpty();
    assertThat(message).startsWith("{1:F01MGTCBEBE");
    Command command = reading.submission().command();
    assertThat(references.add(requireNonNull(command.reference()))).isTrue();
    return command;
  }
}
