package boveda.settlement.rsp;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.DAY;

import boveda.settlement.cash.TransferOrder;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Tabular;
import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.Sample;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.repo.terms.PutHaircut;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sample market where a title of the bond secures 9.80, and Alfa and Beta may borrow 5,000. */
final class RspMarket {
  final Depository depository = new Depository();
  final Custodian custodian = new Custodian(depository);

  RspMarket() {
    custodian.price(BOND, DAY.minusDays(3), "10.00");
    operate(new PutHaircut(next(), "ops", "BI", null, new BigDecimal("2")));
    limit(ALFA, "5000", null);
    limit(BETA, "5000", null);
  }

  static AccountId own(MemberId member) {
    return AccountId.of(Sample.account(member));
  }

  String next() {
    return custodian.next();
  }

  /** Restarts first, so that every step works on stored rows. */
  String send(MemberId member, Command command) {
    depository.restart();
    return code(depository.send(member, command));
  }

  String operate(Command command) {
    return code(depository.send(Party.OPERATOR, command));
  }

  String limit(MemberId member, String pesos, @Nullable MemberId sponsor) {
    return operate(new PutRspLimit(next(), "ops", member, Money.pesos(pesos), sponsor));
  }

  String borrow(MemberId member, String reference, long titles) {
    return send(member, new RequestRsp(reference, own(member), BOND, titles));
  }

  String end(MemberId member, String rsp, @Nullable Long titles) {
    return send(member, new EndRsp(next(), rsp, null, null, titles));
  }

  /** The member pays pesos to Gama for one share of Gama's, which it first gets from Beta. */
  void spend(MemberId member, String pesos) {
    depository.trade(next(), Draft.delivery(BETA, Sample.GAMA).of(Sample.SHARE).titles(1));
    depository.trade(
        next(), Draft.delivery(Sample.GAMA, member).of(Sample.SHARE).titles(1).pesos(pesos));
    depository.cycle();
  }

  /** Free titles of the bond, those that Banco de México holds, pesos, and what is owed to it. */
  String position(MemberId member) {
    long owed =
        depository.rows(Rsp.class).stream()
            .filter(rsp -> rsp.member().equals(member))
            .mapToLong(Rsp::owed)
            .sum();
    return depository.titles(member, BOND)
        + " free, "
        + held(member, BOND)
        + " held, "
        + depository.pesos(member)
        + " cash, "
        + Money.centavos(owed).amount()
        + " owed";
  }

  long held(MemberId member, Isin isin) {
    return depository.balance(new BalanceKey(LedgerAccount.rspOf(own(member)), Asset.of(isin)));
  }

  /** The given columns of every row of a report that a party was sent. */
  List<String> reported(Party party, String name, String... columns) {
    return depository.sentTo(party, Tabular.class).stream()
        .map(Tabular::report)
        .filter(report -> report.name().equals(name))
        .flatMap(
            report ->
                report.rows().stream()
                    .map(
                        row ->
                            Stream.of(columns)
                                .map(column -> row.get(report.columns().indexOf(column)))
                                .collect(Collectors.joining(" "))))
        .toList();
  }

  List<String> swept() {
    return depository.sentTo(Party.SPEI, TransferOrder.class).stream()
        .map(order -> order.amount().amount().toString())
        .toList();
  }
}
