package boveda.messages.convert;

import boveda.messages.mx.binding.Definition;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementConditionModificationStatusAdviceV10;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionConfirmationV12;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionReversalAdviceV11;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementTransactionStatusAdviceV13;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionCancellationRequestStatusAdviceV08;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionCancellationRequestV08;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A FIN message and its ISO 20022 counterpart, with their fields in FIN's order. */
@SuppressWarnings("ImmutableEnumChecker") // A definition and a list of records never change.
enum MessagePair {
  CANCELLATION(
      "CANC",
      Definition.of(
          "sese.020", "SctiesTxCxlReq", SecuritiesTransactionCancellationRequestV08.class),
      "AcctOwnrTxId/SctiesSttlmTxId",
      """
      GENL/LINK/20C::PREV  AcctOwnrTxId/SctiesSttlmTxId/TxId  reference both
      GENL/LINK/20C::MITI  MktInfrstrctrTxId  reference
      GENL/LINK/20C::PCTI  PrcrTxId  reference
      TRADDET/98A::SETT  TxDtls/SttlmDt/Dt  date both
      TRADDET/98A::TRAD  TxDtls/TradDt/Dt  date
      TRADDET/35B  TxDtls/FinInstrmId  security both
      FIAC/36B::SETT  TxDtls/SttlmQty/Qty  quantity both
      FIAC/97A::SAFE  SfkpgAcct/Id  account both
      SETDET/22F::SETR  .  assumed
      SETDET/SETPRTY/95P  TxDtls  parties
      SETDET/AMT/19A::SETT  TxDtls/SttlmAmt  amount
      """),
  STATUS(
      "INST",
      Definition.of(
          "sese.024", "SctiesSttlmTxStsAdvc", SecuritiesSettlementTransactionStatusAdviceV13.class),
      "TxDtls",
      """
      GENL/LINK/20C::RELA  TxId/AcctOwnrTxId  reference both
      GENL/LINK/20C::MITI  TxId/MktInfrstrctrTxId  reference
      GENL/LINK/20C::PCTI  TxId/PrcrTxId  reference
      GENL/LINK/20C::COMM  TxId/CmonId  reference
      GENL/STAT/25D  .  statuses both
      SETTRAN/35B  TxDtls/FinInstrmId  security both
      SETTRAN/36B::SETT  TxDtls/SttlmQty/Qty  quantity both
      SETTRAN/19A::SETT  TxDtls/SttlmAmt  amount
      SETTRAN/97A::SAFE  TxDtls/SfkpgAcct/Id  account fin
      SETTRAN/22F::SETR  TxDtls/SttlmParams/SctiesTxTp/Cd  code both
      SETTRAN/22H::REDE  TxDtls/SctiesMvmntTp  code both
      SETTRAN/22H::PAYM  TxDtls/Pmt  code both
      SETTRAN/22F::STCO  TxDtls/SttlmParams/PrtlSttlmInd  code
      SETTRAN/22F::STCO  TxDtls/SttlmParams/SttlmTxCond/Cd  code
      SETTRAN/98A::SETT  TxDtls/SttlmDt/Dt  date both
      SETTRAN/98A::TRAD  TxDtls/TradDt/Dt  date
      SETTRAN/98A::EXSE  TxDtls/XpctdSttlmDt  date
      SETTRAN/70E::SPRO  TxDtls/SttlmInstrPrcgAddtlDtls  narrative
      SETTRAN/SETPRTY/95P  TxDtls  parties
      """),
  CANCELLATION_STATUS(
      "CAST",
      Definition.of(
          "sese.027",
          "SctiesTxCxlReqStsAdvc",
          SecuritiesTransactionCancellationRequestStatusAdviceV08.class),
      "TxId/AcctOwnrTxId/SctiesSttlmTxId",
      """
      GENL/LINK/20C::RELA  CxlReqRef  reference both
      GENL/LINK/20C::PREV  TxId/AcctOwnrTxId/SctiesSttlmTxId/TxId  reference
      GENL/LINK/20C::MITI  TxId/MktInfrstrctrTxId  reference
      GENL/STAT/25D  .  statuses both
      SETTRAN/35B  TxDtls/FinInstrmId  security both
      SETTRAN/36B::SETT  TxDtls/SttlmQty/Qty  quantity both
      SETTRAN/19A::SETT  TxDtls/SttlmAmt  amount
      SETTRAN/97A::SAFE  TxDtls/SfkpgAcct/Id  account fin
      SETTRAN/22F::SETR  .  assumed
      SETTRAN/22H::REDE  TxId/AcctOwnrTxId/SctiesSttlmTxId/SctiesMvmntTp  code both
      SETTRAN/22H::PAYM  TxId/AcctOwnrTxId/SctiesSttlmTxId/Pmt  code both
      SETTRAN/98A::SETT  TxDtls/SttlmDt/Dt  date both
      SETTRAN/98A::TRAD  TxDtls/TradDt/Dt  date
      SETTRAN/SETPRTY/95P  TxDtls  parties
      """),
  MODIFICATION_STATUS(
      "INST",
      Definition.of(
          "sese.031",
          "SctiesSttlmCondModStsAdvc",
          SecuritiesSettlementConditionModificationStatusAdviceV10.class),
      "ReqDtls",
      """
      GENL/LINK/20C::RELA  ReqRef  reference both
      GENL/LINK/20C::PREV  ReqDtls/Ref/AcctOwnrTxId  reference
      GENL/LINK/20C::MITI  ReqDtls/Ref/MktInfrstrctrTxId  reference
      GENL/STAT/25D  .  statuses both
      """),
  CONFIRMATION(
      "NEWM",
      Definition.of(
          "sese.025", "SctiesSttlmTxConf", SecuritiesSettlementTransactionConfirmationV12.class),
      "TxIdDtls",
      settled("")),
  REVERSAL(
      "RVSL",
      Definition.of(
          "sese.026",
          "SctiesSttlmTxRvslAdvc",
          SecuritiesSettlementTransactionReversalAdviceV11.class),
      "TxIdDtls",
      settled("GENL/LINK/20C::PREV  ConfRef  reference both\n"));

  private final String function;
  private final Definition definition;
  private final String direction;
  private final List<FieldPair> fields;

  MessagePair(String function, Definition definition, String direction, String rows) {
    this.function = function;
    this.definition = definition;
    this.direction = direction;
    fields = rows.lines().map(FieldPair::of).toList();
  }

  /** By a name such as {@code sese.024}. */
  static Optional<MessagePair> named(String name) {
    return Stream.of(values()).filter(pair -> pair.definition.name().equals(name)).findFirst();
  }

  /** Field 23G. */
  String function() {
    return function;
  }

  /** The version that is written. */
  Definition definition() {
    return definition;
  }

  /** The element that holds SctiesMvmntTp and Pmt. */
  String direction() {
    return direction;
  }

  List<FieldPair> fields() {
    return fields;
  }

  /** Whether it is an MT548, whose type does not give the direction. */
  boolean isStatus() {
    return this == STATUS || this == CANCELLATION_STATUS || this == MODIFICATION_STATUS;
  }

  /** The qualifier of the status that PrcgSts holds. */
  String processing() {
    return this == CANCELLATION_STATUS ? "CPRC" : this == MODIFICATION_STATUS ? "TPRC" : "IPRC";
  }

  /** The elements that hold statuses, by the qualifier of 25D. */
  Map<String, String> statusElements() {
    Map<String, String> elements = new LinkedHashMap<>(Map.of(processing(), "PrcgSts"));
    if (this == STATUS) {
      elements.put("INMH", "IfrrdMtchgSts");
      elements.put("MTCH", "MtchgSts");
      elements.put("SETT", "SttlmSts");
    }
    return elements;
  }

  private static String settled(String links) {
    return """
        GENL/22F::PARS  AddtlParams/PrtlSttlm  code
        GENL/LINK/20C::RELA  TxIdDtls/AcctOwnrTxId  reference both
        """
        + links
        + """
        GENL/LINK/20C::MITI  TxIdDtls/MktInfrstrctrTxId  reference
        GENL/LINK/20C::PCTI  TxIdDtls/PrcrTxId  reference
        GENL/LINK/20C::COMM  TxIdDtls/CmonId  reference
        GENL/LINK/20U::TRRF  TradDtls/UnqTxIdr  uti
        TRADDET/98A::ESET  TradDtls/FctvSttlmDt/Dt  date both
        TRADDET/98A::SETT  TradDtls/SttlmDt/Dt  date
        TRADDET/98A::TRAD  TradDtls/TradDt/Dt  date
        TRADDET/35B  FinInstrmId  security both
        TRADDET/22F::TTCO  TradDtls/TradTxCond/Cd  code
        TRADDET/70E::SPRO  TradDtls/SttlmInstrPrcgAddtlDtls  narrative
        FIAC/36B::ESTT  QtyAndAcctDtls/SttldQty/Qty  quantity both
        FIAC/36B::PSTT  QtyAndAcctDtls/PrevslySttldQty  quantity
        FIAC/36B::RSTT  QtyAndAcctDtls/RmngToBeSttldQty  quantity
        FIAC/19A::PSTT  QtyAndAcctDtls/PrevslySttldAmt  amount
        FIAC/19A::RSTT  QtyAndAcctDtls/RmngToBeSttldAmt  amount
        FIAC/97A::SAFE  QtyAndAcctDtls/SfkpgAcct/Id  account both
        SETDET/22F::SETR  SttlmParams/SctiesTxTp/Cd  code both
        SETDET/22F::STCO  SttlmParams/PrtlSttlmInd  code
        SETDET/22F::STCO  SttlmParams/SttlmTxCond/Cd  code
        SETDET/SETPRTY/95P  .  parties
        SETDET/AMT/19A::ESTT  SttldAmt  amount
        """;
  }
}
