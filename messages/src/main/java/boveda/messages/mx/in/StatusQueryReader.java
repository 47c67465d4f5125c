package boveda.messages.mx.in;

import boveda.messages.fields.FieldTable;
import boveda.messages.mx.binding.Definition;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.model.Code;
import boveda.settlement.query.StatusQuery;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionStatusQueryV03;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionStatusQueryV04;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionStatusQueryV05;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionStatusQueryV06;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesTransactionStatusQueryV07;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** sese.021, a request for the status of instructions. */
final class StatusQueryReader implements BodyReader {
  private static final Map<String, Boolean> TYPES =
      Map.of("548", true, "024", true, "sese.024", true, "034", true, "sese.034", true);

  @Override
  public List<Definition> definitions() {
    return Definition.versions(
        "sese.021",
        "SctiesTxStsQry",
        SecuritiesTransactionStatusQueryV03.class,
        SecuritiesTransactionStatusQueryV04.class,
        SecuritiesTransactionStatusQueryV05.class,
        SecuritiesTransactionStatusQueryV06.class,
        SecuritiesTransactionStatusQueryV07.class);
  }

  @Override
  public Command.Kind kind() {
    return Command.Kind.SECURITIES_QUERY;
  }

  @Override
  public FieldTable table() {
    return FieldTable.SECURITIES_QUERY;
  }

  @Override
  public Map<String, Code> codes() {
    return Map.of("SfkpgAcct", Code.SAFE, "Refs", Code.REFE);
  }

  @Override
  public Content read(Node body, @Nullable String messageId, Summary summary) {
    Node requested = body.at("StsAdvcReqd");
    SharedElements.messageType(
        requested.at("Nb/ShrtNb").or(requested.at("Nb/LngNb")), TYPES, "expected sese.024, or 548");
    String account = body.at("SfkpgAcct/Id").id();
    summary.put(Summary.Field.REFERENCE, messageId).put(Summary.Field.ACCOUNT, account);
    List<StatusQuery.Subject> subjects =
        requested.all("Refs").stream()
            .map(
                refs ->
                    new StatusQuery.Subject(
                        refs.at("AcctOwnrTxId").id(),
                        SharedElements.folio(refs.at("MktInfrstrctrTxId"))))
            .toList();
    return new Content(messageId, null, new StatusQuery(messageId, account, subjects));
  }
}
