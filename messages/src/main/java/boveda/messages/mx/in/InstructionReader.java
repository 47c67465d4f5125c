package boveda.messages.mx.in;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mx.binding.Definition;
import boveda.messages.reading.Summary;
import boveda.messages.reading.Summary.Field;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Quantity;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV07;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV08;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV09;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV10;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV11;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionInstructionV12;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** sese.023, a settlement instruction. */
final class InstructionReader implements BodyReader {
  private static final Map<String, Code> CODES =
      Map.ofEntries(
          Map.entry("TxId", Code.REFE),
          Map.entry("FinInstrmId", Code.DSEC),
          Map.entry("SttlmDt", Code.DDAT),
          Map.entry("TradDt", Code.DTRD),
          Map.entry("SttlmQty", Code.DQUA),
          Map.entry("SttlmAmt", Code.DMON),
          Map.entry("SfkpgAcct", Code.SAFE),
          Map.entry("SctiesTxTp", Code.SETR),
          Map.entry("DlvrgSttlmPties", Code.ICAG),
          Map.entry("RcvgSttlmPties", Code.ICAG),
          Map.entry("Dpstry", Code.DEPT));
  private static final Pattern TYPE = Pattern.compile("[a-zA-Z0-9]{4}");

  @Override
  public List<Definition> definitions() {
    return Definition.versions(
        "sese.023",
        "SctiesSttlmTxInstr",
        SecuritiesSettlementTransactionInstructionV07.class,
        SecuritiesSettlementTransactionInstructionV08.class,
        SecuritiesSettlementTransactionInstructionV09.class,
        SecuritiesSettlementTransactionInstructionV10.class,
        SecuritiesSettlementTransactionInstructionV11.class,
        SecuritiesSettlementTransactionInstructionV12.class);
  }

  @Override
  public Command.Kind kind() {
    return Command.Kind.INSTRUCTION;
  }

  @Override
  public Map<String, Code> codes() {
    return CODES;
  }

  @Override
  public Content read(Node body, @Nullable String messageId, Summary summary) {
    String reference = body.at("TxId").id();
    Movement movement = movement(body.at("SttlmTpAndAddtlParams/SctiesMvmntTp").code());
    Payment payment = payment(body.at("SttlmTpAndAddtlParams/Pmt").code());
    Node trade = body.at("TradDtls");
    LocalDate tradeDate = Components.date(trade.at("TradDt/Dt"));
    LocalDate date = Components.date(trade.at("SttlmDt/Dt").required("missing: expected a date"));
    String narrative = trade.at("SttlmInstrPrcgAddtlDtls").text(350);
    SecurityId security = Components.security(body.at("FinInstrmId"));
    Quantity quantity = Components.quantity(body.at("QtyAndAcctDtls/SttlmQty"));
    String account = body.at("QtyAndAcctDtls/SfkpgAcct/Id").required().id();
    String type = transactionType(body.at("SttlmParams/SctiesTxTp"));
    Conditions conditions = conditions(body.at("SttlmParams"));
    Chain chain = movement == null ? null : chain(body, movement);
    Money amount =
        payment == Payment.AGAINST ? amount(body.at("SttlmAmt"), movement, summary) : null;
    summary
        .put(Field.REFERENCE, reference)
        .put(Field.MOVEMENT, movement)
        .put(Field.PAYMENT, payment)
        .put(Field.ISIN, body.at("FinInstrmId/ISIN").peek())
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
        new Terms(
            reference,
            movement,
            account,
            type,
            security,
            quantity,
            amount,
            tradeDate,
            date,
            chain,
            conditions,
            narrative);
    return new Content(reference, null, new Instruct(terms));
  }

  private static @Nullable Movement movement(@Nullable String code) {
    return code == null ? null : code.equals("RECE") ? Movement.RECEIVE : Movement.DELIVER;
  }

  private static @Nullable Payment payment(@Nullable String code) {
    return code == null ? null : code.equals("FREE") ? Payment.FREE : Payment.AGAINST;
  }

  static @Nullable Chain chain(Node body, Movement movement) {
    Node delivering = body.at("DlvrgSttlmPties");
    Node receiving = body.at("RcvgSttlmPties");
    return movement == Movement.RECEIVE
        ? Components.chain(delivering, receiving)
        : Components.chain(receiving, delivering);
  }

  static @Nullable Money amount(Node node, @Nullable Movement movement, Summary summary) {
    Node figure =
        node.required("missing: an instruction against payment needs an amount").at("Amt");
    Money amount = Components.money(figure);
    summary
        .put(Field.AMOUNT, amount == null ? figure.number() : amount.amount())
        .put(Field.CURRENCY, figure.currencyCode());
    Node direction = node.at("CdtDbtInd");
    String code = direction.code();
    if (movement == Movement.RECEIVE && "CRDT".equals(code)) {
      direction.report("whoever receives the titles pays, so expected DBIT");
    } else if (movement == Movement.DELIVER && "DBIT".equals(code)) {
      direction.report("whoever delivers the titles is paid, so expected CRDT");
    }
    return amount;
  }

  private static @Nullable String transactionType(Node choice) {
    Node proprietary = choice.at("Prtry");
    if (!proprietary.isPresent()) {
      return choice.at("Cd").code();
    }
    proprietary.at("Issr").acknowledge();
    return proprietary.at("Id").as(InstructionReader::proprietaryType);
  }

  private static String proprietaryType(String code) {
    if (!TYPE.matcher(code).matches()) {
      throw new IllegalArgumentException("expected four letters or digits");
    }
    return code;
  }

  private static Conditions conditions(Node parameters) {
    return new Conditions(
        requireNonNullElse(parameters.at("HldInd/Ind").flag(), false),
        Components.partial(parameters),
        requireNonNullElse(Components.priority(parameters), Conditions.NORMAL_PRIORITY));
  }
}
