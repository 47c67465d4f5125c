package boveda.messages.mt.read;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.fields.FieldTable;
import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.FinText;
import boveda.messages.mt.syntax.Findings;
import boveda.messages.mt.syntax.Grammar;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.messages.mt.syntax.SettlementType;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.CarriedFields;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.MatchingFields;
import boveda.settlement.instruction.PreadviceLink;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.RestatedParties;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** MT540-543: a settlement instruction, or its cancellation. */
public final class InstructionReader implements MessageReader {
  private static final Grammar GRAMMAR =
      Grammar.strict(
          """
          GENL!
            20C::SEME! 23G! 98ACE::PREP 99BC::SETT,TOSE
            LINK*
              22F::LINK 13AB::LINK 20CNU! 36BD
          TRADDET!
            94BHL::CLEA,TRAD* 98ABC::SETT! 98ABCE::TRAD 98AC::ADEL,CERT 90AB::DEAL 99A::DAAC 35B!
            22F::PRIR,PROC,BORR,INCA,TRCA,PRIC 22F::RPOR,TTCO* 11A 25D::AFFM,MTCH 70E::FXIN,SPRO
            FIA
              94B* 22F 12ABC* 11A 98A 92A 13AB 17B 90AB 36BD 35B* 70E
          FIAC!
            36BD::SETT+ 70D::DENC 13B::CERT* 95PR::ACOW 95L::ALTE 97ABD::SAFE! 97ADE::CASH 94BCFLT::SAFE*
            BREAK*
              13B 36BD 98ACE 90AB 22F
          REPO
            98ABC 22F 20C 92AC 99B 19A 70C
          SETDET!
            22F::SETR! 22F::STCO* 22F::TRCA,STAM,RTGS,REGT,BENE,CASY,DBNM,TCPI,MACL,FXCX,BLOC
            22F::REST,SETS,NETT,CCPT,LEOG,COLA,TRAK,REPT,COLE,SSBT,CSBT
            SETPRTY*
              95CDPQR::PSET,DEAG,DEI1,DEI2,DECU,SELL,REAG,REI1,REI2,RECU,BUYR! 95LS::ALTE*
              97ABD::SAFE 98AC::PROC 20C::PROC 70CDE
            CSHPRTY*
              95PQR! 95LS::ALTE* 97ADE 70CE
            AMT*
              17B 19A+ 98AC::VALU 92B::EXCH
            NTWKFEE
              35B 36D
            DIGPAYSETT
              35B 36D
          OTHRPRTY*
            95CPQR+ 95LS::ALTE* 97AD 70CDE 20C::PROC
          """);

  private static final Set<String> TRANSACTION_TYPES =
      Set.of(
          """
          AUTO BSBK BYIY CLAI CNCB COLI COLO CONV CORP ETFT FCTA INSP ISSU MKDW MKUP NETT NSYN OWNE \
          OWNI PAIR PLAC PORT REAL REDI REDM RELE REPU RODE RVPO SBBK SBRE SECB SECL SLRE SUBS SWIF \
          SWIT SYND TBAC TRAD TRPO TRVO TURN\
          """
              .split(" ", -1));

  @Override
  public Grammar grammar() {
    return GRAMMAR;
  }

  @Override
  public FieldTable table(FinMessage message) {
    return message.isCancellation() ? FieldTable.CANCELLATION : FieldTable.INSTRUCTION;
  }

  @Override
  public @Nullable Command read(FinMessage message) {
    SettlementType type = SettlementType.of(message.type());
    String function = message.function("NEWM", "PREA", "CANC");
    NetworkRules.check(message.root(), type, message.findings());
    Terms terms = terms(message, type, function.equals("PREA"));
    if (function.equals("CANC")) {
      String target = cancellationTarget(message);
      Links.takeLinkToTarget(message.root().child("GENL"));
      Folio folio =
          new SecuritiesFields(message)
              .oneFolio(message.root().child("GENL").allIn("LINK", "20C", "MITI"));
      message.refuseAs(Command.Kind.CANCELLATION, target);
      return target == null
          ? null
          : new Cancel(
              message.reference(),
              target,
              terms == null ? StatedTerms.NONE : StatedTerms.of(terms),
              folio);
    }
    message.refuseAs(Command.Kind.INSTRUCTION, null);
    Linkage linkage = LinkageReader.ofInstruction(message.root().child("GENL"), message.findings());
    takeRestatements(message.root(), type, terms);
    RestatedParties restated = RestatedPartiesReader.read(message, type);
    String cashAccount = RestatedPartiesReader.cashAccount(message.root().child("FIAC"));
    List<PreadviceLink> preadvices =
        function.equals("NEWM")
            ? PreadviceLinksReader.read(message.root().child("GENL"))
            : List.of();
    return terms == null ? null : new Instruct(terms, preadvices, cashAccount, restated, linkage);
  }

  private static @Nullable Terms terms(FinMessage message, SettlementType type, boolean held) {
    SecuritiesFields fields = new SecuritiesFields(message);
    Sequence trade = message.root().child("TRADDET");
    Sequence holding = message.root().child("FIAC");
    Sequence details = message.root().child("SETDET");

    LocalDate settlementDate = fields.date(trade.find("98", "SETT"), Summary.Field.SETTLEMENT_DATE);
    // A code in place of the trade date (98B) means that there is no single date, so it is passed
    // over.
    Field traded = trade.find("98B", "TRAD") == null ? trade.find("98", "TRAD") : null;
    LocalDate tradeDate = fields.date(traded, Summary.Field.TRADE_DATE);
    SecurityId security = fields.security(trade.find("35B", ""));
    Quantity quantity = fields.quantity(holding.all("36", "SETT"));
    String account = fields.account(holding.find("97", "SAFE"));
    List<Field> amounts = details.allIn("AMT", "19A", "SETT");
    Money amount =
        type.payment() == Payment.FREE || amounts.isEmpty() ? null : fields.amount(amounts.get(0));
    String transactionType = transactionType(details, message.findings());
    Parties parties = new Parties(details, fields, message.findings());
    Chain chain = parties.chain(type);
    MatchingFields matching = MatchingFieldsReader.read(message);
    CarriedFields carried = CarriedFieldsReader.read(message.root(), type, parties);
    int priority =
        requireNonNullElse(fields.priority(trade.find("22F", "PRIR")), Conditions.NORMAL_PRIORITY);
    Conditions conditions =
        new Conditions(held, partial(details, fields, message.findings()), priority);
    RepoTerms repo = RepoSequence.read(message.root().child("REPO"), message.findings());
    Field narrative = trade.use("70E", "SPRO");
    String text = narrative == null ? null : narrative.part(Part.TEXT);

    message
        .summary()
        .put(Summary.Field.MOVEMENT, type.movement())
        .put(Summary.Field.PAYMENT, type.payment())
        .put(Summary.Field.QUANTITY, quantity == null ? null : quantity.value())
        .put(Summary.Field.ACCOUNT, account);
    String reference = message.reference();
    if (reference == null
        || account == null
        || transactionType == null
        || security == null
        || quantity == null
        || (amount == null && type.payment() == Payment.AGAINST)
        || settlementDate == null
        || chain == null) {
      return null;
    }
    return Terms.builder()
        .reference(reference)
        .movement(type.movement())
        .account(account)
        .transactionType(transactionType)
        .security(security)
        .quantity(quantity)
        .amount(amount)
        .tradeDate(tradeDate)
        .settlementDate(settlementDate)
        .chain(chain)
        .conditions(conditions)
        .narrative(text == null ? null : FinText.unwrapped(text))
        .repo(repo)
        .matching(matching)
        .carried(carried)
        .build();
  }

  /** Another date that is the settlement date changes nothing, and nor does GROS without cash. */
  private static void takeRestatements(Sequence root, SettlementType type, @Nullable Terms terms) {
    Sequence details = root.child("SETDET");
    List<Field> dates = new ArrayList<>(details.allIn("AMT", "98", "VALU"));
    dates.addAll(root.child("TRADDET").all("98", "ADEL"));
    for (Field field : dates) {
      if (terms == null || terms.settlementDate().equals(field.date())) {
        field.use();
      }
    }
    Field system = details.find("22F", "CASY");
    if (system != null && "GROS".equals(system.code()) && type.payment() == Payment.FREE) {
      system.use();
    }
  }

  private static @Nullable String transactionType(Sequence details, Findings findings) {
    Field field = details.use("22F", "SETR");
    String code = field == null ? null : field.code();
    if (field != null && code != null && !TRANSACTION_TYPES.contains(code)) {
      findings.problem(field, Part.CODE, "expected a type of the standard, such as TRAD");
    }
    return code;
  }

  private static @Nullable Boolean partial(
      Sequence details, SecuritiesFields fields, Findings findings) {
    Boolean partial = null;
    for (Field field : details.all("22F", "STCO")) {
      Boolean stated = fields.partial(field);
      if (partial == null) {
        partial = stated;
      } else if (stated != null && !stated.equals(partial)) {
        findings.problem(field, Part.CODE, "parts are both allowed and forbidden");
      }
    }
    return partial;
  }

  private static @Nullable String cancellationTarget(FinMessage message) {
    Sequence general = message.root().child("GENL");
    List<Field> links = general.allIn("LINK", "20C", "PREV");
    if (links.isEmpty()) {
      message
          .findings()
          .problem(
              general.line(),
              "20C::PREV",
              "a cancellation needs a link to the instruction it cancels (E08)");
      return null;
    }
    if (links.size() > 1) {
      message
          .findings()
          .problem(links.get(1), Part.WHOLE, "a cancellation links to one instruction only (E08)");
    }
    return links.get(0).use().part(Part.REFERENCE);
  }
}
