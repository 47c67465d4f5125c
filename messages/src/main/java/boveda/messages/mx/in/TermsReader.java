package boveda.messages.mx.in;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mx.in.BodyReader.Content;
import boveda.messages.reading.Summary;
import boveda.messages.reading.Summary.Field;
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
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms that sese.023 and sese.033 share. */
record TermsReader(Node body, Summary summary) {
  /** The elements that have different paths in the two messages. */
  record VaryingNodes(Node settlementDate, Node amount, Node hold) {}

  /**
   * Reads the shared fields, and combines them with those that the caller has read. The content has
   * no command if anything is missing.
   */
  Content read(
      VaryingNodes nodes,
      @Nullable Movement movement,
      @Nullable Payment payment,
      @Nullable String type,
      @Nullable RepoTerms repo) {
    String reference = body.at("TxId").id();
    LocalDate tradeDate = SharedElements.date(body.at("TradDtls/TradDt/Dt"));
    LocalDate date = SharedElements.date(nodes.settlementDate());
    String narrative = body.at("TradDtls/SttlmInstrPrcgAddtlDtls").text(350);
    SecurityId security = SharedElements.security(body.at("FinInstrmId"));
    Quantity quantity = SharedElements.quantity(body.at("QtyAndAcctDtls/SttlmQty"));
    String account = body.at("QtyAndAcctDtls/SfkpgAcct/Id").required().id();
    Conditions conditions = conditions(nodes.hold());
    Chain chain = movement == null ? null : chain(movement);
    MatchingFields matching = MatchingFieldsReader.read(body);
    CarriedFields carried =
        movement == null ? CarriedFields.NONE : CarriedFieldsReader.read(body, movement);
    List<PreadviceLink> preadvices =
        conditions.held() ? List.of() : PreadviceLinksReader.read(body);
    Money amount = payment == Payment.AGAINST ? amount(nodes.amount(), movement) : null;
    Linkage linkage = LinkageReader.ofInstruction(body);
    takeIfSettlementDate(nodes.amount().at("ValDt"), date);
    takeIfSettlementDate(body.at("TradDtls/LateDlvryDt"), date);
    Node cashSystem = body.at("SttlmParams/CshClrSys/Cd");
    if (payment == Payment.FREE && "GROS".equals(cashSystem.rawValue())) {
      cashSystem.markUsed();
    }
    RestatedParties restated =
        movement == null ? RestatedParties.NONE : RestatedPartiesReader.read(body, movement, chain);
    String cashAccount = RestatedPartiesReader.cashAccount(body.at("QtyAndAcctDtls/CshAcct/Prtry"));
    summary
        .put(Field.REFERENCE, reference)
        .put(Field.MOVEMENT, movement)
        .put(Field.PAYMENT, payment)
        .put(Field.ISIN, body.at("FinInstrmId/ISIN").rawValue())
        .put(Field.QUANTITY, quantity == null ? null : quantity.value())
        .put(Field.TRADE_DATE, tradeDate)
        .put(Field.SETTLEMENT_DATE, date)
        .put(Field.ACCOUNT, account);
    if (reference == null
        || movement == null
        || account == null
        || type == null
        || security == null
        || quantity == null
        || date == null
        || chain == null
        || (amount == null && payment != Payment.FREE)) {
      return new Content(reference, null, null);
    }
    Terms terms =
        Terms.builder()
            .reference(reference)
            .movement(movement)
            .account(account)
            .transactionType(type)
            .security(security)
            .quantity(quantity)
            .amount(amount)
            .tradeDate(tradeDate)
            .settlementDate(date)
            .chain(chain)
            .conditions(conditions)
            .narrative(narrative)
            .repo(repo)
            .matching(matching)
            .carried(carried)
            .build();
    return new Content(
        reference, null, new Instruct(terms, preadvices, cashAccount, restated, linkage));
  }

  /** Another date that is the settlement date changes nothing. */
  private static void takeIfSettlementDate(Node choice, @Nullable LocalDate settlementDate) {
    Node value = choice.at("Dt").or(choice.at("DtTm"));
    if (settlementDate == null || settlementDate.equals(value.dateAsWritten())) {
      value.markUsed();
    }
  }

  private Conditions conditions(Node hold) {
    Node parameters = body.at("SttlmParams");
    return new Conditions(
        requireNonNullElse(hold.flag(), false),
        SharedElements.partial(parameters),
        requireNonNullElse(SharedElements.priority(parameters), Conditions.NORMAL_PRIORITY));
  }

  private @Nullable Chain chain(Movement movement) {
    return SharedElements.chain(
        SharedElements.side(body, movement.opposite()), SharedElements.side(body, movement));
  }

  private @Nullable Money amount(Node node, @Nullable Movement movement) {
    Node amountNode =
        node.required("missing: an instruction against payment needs an amount").at("Amt");
    Money amount = SharedElements.money(amountNode);
    summary
        .put(Field.AMOUNT, amount == null ? amountNode.number() : amount.amount())
        .put(Field.CURRENCY, amountNode.currencyCode());
    Node direction = node.at("CdtDbtInd");
    String code = direction.code();
    if (movement == Movement.RECEIVE && "CRDT".equals(code)) {
      direction.report("whoever receives the titles pays, so expected DBIT");
    } else if (movement == Movement.DELIVER && "DBIT".equals(code)) {
      direction.report("whoever delivers the titles is paid, so expected CRDT");
    }
    return amount;
  }
}
