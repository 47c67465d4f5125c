package boveda.settlement.whatif;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.whatif.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import boveda.settlement.desk.Letter;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Link;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Report;
import boveda.settlement.records.Counter;
import boveda.settlement.suspension.SuspendMember;
import java.util.List;
import org.junit.jupiter.api.Test;

class DefaultWhatIfTest {
  private final Depository depository = new Depository();

  private List<Report> without(MemberId member) {
    return depository.engine().whatIfDefault(member);
  }

  private void sell(
      String reference, MemberId seller, MemberId buyer, Isin isin, long titles, String pesos) {
    depository.trade(
        reference, Draft.delivery(seller, buyer).of(isin).titles(titles).pesos(pesos).whole());
  }

  @Test
  void theCashThatItNamesIsJustEnoughInARealFailure() {
    depository.deposit(GAMA, "1000.00");
    depository.deposit(ALFA, "250.00");
    sell("A", ALFA, GAMA, BOND, 100, "1000.00");
    sell("B", BETA, ALFA, SHARE, 100, "900.00");

    List<Report> answer = without(GAMA);

    assertThat(rows(answer, "trades", "impact", "seller_reference", "cure"))
        .containsExactly("knock-on,B,cash", "direct,A,");
    assertThat(rows(answer, "members", "member", "cash_to_cure"))
        .containsExactly("12001,650.00", "12002,0.00");
    depository.send(Party.OPERATOR, new SuspendMember("S", "desk", GAMA, "failed"));
    depository.deposit(ALFA, "649.99");
    depository.cycle();
    assertThat(depository.state("B'")).isEqualTo("pending-settlement MONY");
    depository.deposit(ALFA, "0.01");
    depository.cycle();
    assertThat(depository.state("B'")).isEqualTo("settled");
  }

  @Test
  void aSaleThatLacksTitlesLeavesItsSellerShortOfCashToo() {
    depository.deposit(GAMA, "200.00");
    sell("A", ALFA, BETA, BOND, 100, "300.00");
    sell("B", BETA, GAMA, BOND, 100, "1000.00");
    sell("C", GAMA, ALFA, SHARE, 10, "300.00");
    sell("D", BETA, GAMA, SHARE, 10, "100.00");
    sell("E", GAMA, BETA, BOND, 50, "600.00");

    List<Report> answer = without(ALFA);

    // D settles on Gama's own 200. B lacks 50 bonds on net, which E hands back.
    assertThat(rows(answer, "trades", "impact", "seller_reference", "cure"))
        .contains("knock-on,B,titles", "knock-on,E,titles");
    assertThat(rows(answer, "titles", "account", "titles_to_cure")).containsExactly("120020001,50");
    assertThat(rows(answer, "members", "member", "cash_to_cure", "cash_with_titles"))
        .containsExactly("12002,0.00,0.00", "12003,0.00,300.00");
  }

  @Test
  void aPurchaseThatSettlesInsteadIsGivenUpIfThatIsCheaper() {
    depository.deposit(GAMA, "100.00");
    depository.deposit(ALFA, "100.00");
    sell("A", ALFA, GAMA, BOND, 10, "100.00");
    sell("LARGE", BETA, ALFA, SHARE, 20, "200.00");
    sell("SMALL", BETA, ALFA, SHARE, 9, "90.00");

    assertThat(rows(without(GAMA), "summary", "other_value", "value_instead", "cash_to_cure"))
        .containsExactly("200.00,90.00,100.00");
  }

  @Test
  void aFreeTransferThatWaitedForTheMembersTitlesFailsWithTheSaleBehindIt() {
    depository.deposit(BETA, "1100.00");
    depository.trade("FREE", Draft.delivery(BETA, GAMA));
    sell("A", ALFA, BETA, BOND, 100, "1000.00");
    sell("B", GAMA, BETA, BOND, 10, "100.00");

    List<Report> answer = without(ALFA);

    assertThat(rows(answer, "trades", "impact", "seller_reference", "titles"))
        .containsExactly("knock-on,FREE,100", "knock-on,B,10", "direct,A,100");
  }

  @Test
  void noCashCuresATradeThatIsLinkedToOneWithTheMember() {
    depository.deposit(GAMA, "100.00");
    depository.deposit(BETA, "100.00");
    sell("A", ALFA, GAMA, BOND, 10, "100.00");
    Draft after = Draft.delivery(ALFA, BETA).titles(10).pesos("100.00");
    depository.trade("B", after.linked(Link.Position.AFTER, "A"));

    List<Report> answer = without(GAMA);

    assertThat(rows(answer, "trades", "seller_reference", "seller_reason", "cure"))
        .containsExactly("B,LINK,unlinking", "A,CPEC,");
    assertThat(rows(answer, "summary", "other_value", "cash_to_cure", "value_needing_titles"))
        .containsExactly("100.00,0.00,0.00");
  }

  @Test
  void aPurchaseThatIsLinkedToASaleWithoutTitlesNeedsThoseTitles() {
    depository.deposit(BETA, "100.00");
    depository.deposit(GAMA, "150.00");
    sell("A", ALFA, BETA, BOND, 10, "100.00");
    sell("B", BETA, GAMA, BOND, 10, "100.00");
    depository.trade(
        "C", Draft.receipt(GAMA, BETA).of(SHARE).pesos("50.00").linked(Link.Position.WITH, "B'"));

    assertThat(rows(without(ALFA), "trades", "seller_reference", "cure"))
        .containsExactly("B,titles", "C',titles", "A,");
  }

  @Test
  void itChangesNothingAndTheNextCycleIsUnaffected() {
    depository.deposit(BETA, "1000.00");
    sell("A", ALFA, BETA, BOND, 100, "1000.00");
    List<Letter> letters = List.copyOf(depository.letters());
    List<Counter> counters = depository.rows(Counter.class);
    List<Instruction> instructions = depository.rows(Instruction.class);

    assertThat(rows(List.of(depository.engine().rankDefaults()), "ranking", "member", "own_value"))
        .containsExactly("12001,1000.00", "12002,1000.00", "12003,0.00");
    depository.engine().whatIfDeposit(BETA, Money.pesos("5.00"));

    assertThat(depository.letters()).isEqualTo(letters);
    assertThat(depository.rows(Counter.class)).isEqualTo(counters);
    assertThat(depository.rows(Instruction.class)).isEqualTo(instructions);
    depository.cycle();
    assertThat(depository.state("A")).isEqualTo("settled");
    assertThat(depository.pesos(ALFA)).isEqualTo("1000.00");
  }

  @Test
  void aSuspendedMemberOrAClosedDayLosesNothingAndAStrangerIsRefused() {
    depository.deposit(BETA, "1000.00");
    sell("A", ALFA, BETA, BOND, 100, "1000.00");
    depository.send(Party.OPERATOR, new SuspendMember("S", "desk", ALFA, "failed"));
    assertThat(rows(without(ALFA), "summary", "waiting_value", "own_value"))
        .containsExactly("1000.00,0.00");
    depository.at("19:00");
    assertThat(rows(without(ALFA), "summary", "waiting_value", "value_with"))
        .containsExactly("0.00,0.00");
    assertThatThrownBy(() -> without(MemberId.of("12009"))).hasMessage("there is no member 12009");
  }
}
