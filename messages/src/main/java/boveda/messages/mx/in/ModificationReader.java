package boveda.messages.mx.in;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.fields.FieldTable;
import boveda.messages.mx.binding.Definition;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementConditionsModificationRequestV09;
import com.prowidesoftware.swift.model.mx.dic.SecuritiesSettlementConditionsModificationRequestV10;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * sese.030, a request to hold or release instructions, or to change their priority, parts or links.
 */
final class ModificationReader implements BodyReader {
  @Override
  public List<Definition> definitions() {
    return Definition.versions(
        "sese.030",
        "SctiesSttlmCondsModReq",
        SecuritiesSettlementConditionsModificationRequestV09.class,
        SecuritiesSettlementConditionsModificationRequestV10.class);
  }

  @Override
  public Command.Kind kind() {
    return Command.Kind.MODIFICATION;
  }

  @Override
  public FieldTable table() {
    return FieldTable.MODIFICATION;
  }

  @Override
  public Map<String, Code> codes() {
    return Map.of(
        "AcctOwnrTxId",
        Code.NRGN,
        "SfkpgAcct",
        Code.SAFE,
        "FinInstrmId",
        Code.DSEC,
        "Qty",
        Code.DQUA);
  }

  @Override
  public Content read(Node body, @Nullable String messageId, Summary summary) {
    summary.put(Summary.Field.REFERENCE, messageId);
    List<Modify.Change> changes = new ArrayList<>();
    for (Node request : body.all("ReqDtls")) {
      Node hold = request.at("HldInd");
      boolean noBorrowing = "NBOR".equals(request.at("AutomtcBrrwg/Cd").rawValue());
      if (request.holdsOnly("Ref", "Lnkgs", "SctiesRTGS")
          || (noBorrowing && request.holdsOnly("Ref", "Lnkgs", "SctiesRTGS", "AutomtcBrrwg"))) {
        request.report(
            "nothing that can be changed: expected HldInd, Prty/Nmrc, PrtlSttlmInd or Lkg");
      }
      Boolean held = hold.at("Ind").flag();
      Boolean partial = SharedElements.partial(request);
      Integer priority = SharedElements.priority(request);
      Folio folio = SharedElements.folio(request.at("Ref/MktInfrstrctrTxId"));
      Node reference = request.at("Ref/AcctOwnrTxId");
      if (folio == null) {
        reference.required(
            "missing: the instruction's reference, or its folio in MktInfrstrctrTxId");
      }
      // With a target, even a request that has no header is refused by its own status message.
      String target = requireNonNullElse(reference.id(), Instructions.NO_REFERENCE);
      changes.add(
          new Modify.Change(
              target,
              held,
              partial,
              priority,
              folio,
              stated(body, target),
              LinkageReader.ofRequest(request, "LINK"),
              LinkageReader.ofRequest(request, "UNLK")));
    }
    return changes.isEmpty()
        ? new Content(messageId, null, null)
        : new Content(
            messageId, changes.get(0).target(), new Modify(messageId, List.copyOf(changes)));
  }

  /** Among several requests, AddtlInf names its own, and its account replaces the general one. */
  private static List<StatedTerms> stated(Node body, String target) {
    boolean alone = body.all("ReqDtls").size() == 1;
    List<StatedTerms> stated = new ArrayList<>();
    for (Node details : body.all("AddtlInf")) {
      if (alone || target.equals(details.at("AcctOwnrTxId").rawValue())) {
        Isin isin = details.at("FinInstrmId/ISIN").as(Isin::of);
        stated.add(
            StatedTerms.of(
                details.at("SfkpgAcct/Id").id(),
                isin == null ? null : SecurityId.of(isin),
                SharedElements.unitsOrFaceAmount(details.at("Qty"))));
      }
    }
    String general = body.at("SfkpgAcct/Id").id();
    if (alone || stated.stream().allMatch(terms -> terms.account() == null)) {
      stated.add(StatedTerms.of(general, null, null));
    }
    return stated.stream().filter(terms -> !terms.equals(StatedTerms.NONE)).toList();
  }
}
