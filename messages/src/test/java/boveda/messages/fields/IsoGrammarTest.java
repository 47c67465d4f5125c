package boveda.messages.fields;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementProperty;
import boveda.messages.mx.binding.ElementType;
import boveda.messages.mx.in.DocumentReader;
import boveda.messages.reading.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks Prowide's classes for every version that is read, and sends every element and code. */
class IsoGrammarTest {
  private static final Map<FieldTable, List<String>> MESSAGES =
      Map.of(
          FieldTable.INSTRUCTION, List.of("sese.023", "sese.033"),
          FieldTable.CANCELLATION, List.of("sese.020"),
          FieldTable.MODIFICATION, List.of("sese.030"),
          FieldTable.ELECTION, List.of("seev.033"),
          FieldTable.ELECTION_CANCELLATION, List.of("seev.040"),
          FieldTable.PAYMENT, List.of("pacs.009"));

  /** Changes to the plain request, for the elements whose treatment depends on others. */
  private static final Map<String, List<String>> SETTINGS =
      Map.of(
          "sese.023",
          List.of(
              "NbCounts/TtlNb/TtlOfLkdInstrs=001 Lnkgs/PrcgPos/Cd=INFO Lnkgs/Ref/OthrTxId=X SttlmParams/HldInd/Ind=true FinInstrmId/OthrId/Id=1/A/B FinInstrmId/OthrId/Tp/Prtry=MX",
              "Lnkgs/PrcgPos/Cd=AFTE Lnkgs/Ref/SctiesSttlmTxId=X",
              "Lnkgs/Ref/PoolId=P1 NbCounts/TtlNb/CurInstrNb=001 NbCounts/TtlNb/TtlOfLkdInstrs=005",
              "SttlmTpAndAddtlParams/Pmt=FREE SttlmTpAndAddtlParams/SctiesMvmntTp=DELI RcvgSttlmPties/Pty1/Id/AnyBIC=ROBLMXMM RcvgSttlmPties/Dpstry/Id/AnyBIC=INDEMXMM"),
          "sese.033",
          List.of(
              "NbCounts/TtlNb/TtlOfLkdInstrs=001 Lnkgs/PrcgPos/Cd=INFO Lnkgs/Ref/OthrTxId=X SttlmParams/HldInd=true FinInstrmId/OthrId/Id=1/A/B FinInstrmId/OthrId/Tp/Prtry=MX",
              "TxTpAndAddtlParams/SctiesFincgTxTp=REPU OpngSttlmAmt/CdtDbtInd=CRDT SctiesFincgDtls/Sprd/Rate=1 RcvgSttlmPties/Pty1/Id/AnyBIC=ROBLMXMM RcvgSttlmPties/Dpstry/Id/AnyBIC=INDEMXMM"),
          "sese.020",
          List.of(
              "AcctOwnrTxId/SctiesSttlmTxId/SctiesMvmntTp=DELI",
              "TxDtls/FinInstrmId/OthrId/Id=1/A/B TxDtls/FinInstrmId/OthrId/Tp/Prtry=MX"),
          "sese.030",
          List.of(
              "ReqDtls/Lkg/Cd=LINK ReqDtls/Lnkgs/PrcgPos/Cd=WITH ReqDtls/Lnkgs/Ref/SctiesSttlmTxId=X",
              "ReqDtls/Lkg/Cd=UNLK ReqDtls/Lnkgs/PrcgPos/Cd=AFTE ReqDtls/Lnkgs/Ref/SctiesSttlmTxId=X"),
          "seev.033",
          List.of("CorpActnInstr/PricDtls/GncCshPricRcvdPerPdct/PctgPric/PctgPricTp=PRCT"),
          "pacs.009",
          List.of(
              "CdtTrfTxInf/Cdtr/FinInstnId/BICFI=CEDRMXMM CdtTrfTxInf/CdtrAgt/FinInstnId/BICFI=INDEMXMM CdtTrfTxInf/IntrmyAgt1/FinInstnId/BICFI=INDEMXMM",
              "CdtTrfTxInf/DbtrAcct/Id/IBAN=1 CdtTrfTxInf/CdtrAcct/Id/IBAN=2 GrpHdr/SttlmInf/SttlmAcct/Id/IBAN=1"));

  private final List<String> faults = new ArrayList<>();
  private final Set<String> tried = new HashSet<>();

  static Stream<FieldTable> tables() {
    return MESSAGES.keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyElementIsClassifiedAndTreatedSo(FieldTable table) {
    for (String message : MESSAGES.getOrDefault(table, List.of())) {
      for (Definition version : IsoRequests.versions(message)) {
        List<IsoDraft> drafts = drafts(version);
        assertThat(drafts.stream().map(IsoDraft::read)).flatMap(Reading::problems).isEmpty();
        walk(ElementType.of(version.type()), "", table.in(Syntax.ISO), drafts);
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void everyMessageThatIsReadIsWalked() {
    assertThat(DocumentReader.definitions().stream().map(Definition::name).distinct())
        .containsExactlyInAnyOrderElementsOf(
            MESSAGES.values().stream().flatMap(List::stream).toList());
  }

  @Test
  void everyElementOfAHeaderIsClassified() {
    for (Definition version : DocumentReader.headerDefinitions()) {
      walk(ElementType.of(version.type()), "", FieldTable.HEADER.in(Syntax.ISO), List.of());
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void everyElementOfARequestIsClassifiedAndEveryPathOfItsTableExists() {
    Map<Definition, FieldTable> versions = DocumentReader.queryDefinitions();
    versions.forEach(
        (version, table) ->
            walk(ElementType.of(version.type()), "", table.in(Syntax.ISO), List.of()));

    assertThat(faults).isEmpty();
    assertThat(
            versions.values().stream()
                .distinct()
                .flatMap(table -> table.rules().stream())
                .flatMap(rule -> rule.paths(Syntax.ISO).stream()))
        .allMatch(
            path ->
                versions.keySet().stream()
                    .anyMatch(version -> has(ElementType.of(version.type()), path)));
  }

  /** A misspelt path would otherwise go unseen under a rule that covers its parent. */
  @ParameterizedTest
  @MethodSource("tables")
  void everyPathOfTheTableExists(FieldTable table) {
    List<ElementType> roots =
        MESSAGES.getOrDefault(table, List.of()).stream()
            .flatMap(message -> IsoRequests.versions(message).stream())
            .map(version -> ElementType.of(version.type()))
            .toList();
    assertThat(table.rules().stream().flatMap(rule -> rule.paths(Syntax.ISO).stream()))
        .filteredOn(path -> roots.stream().noneMatch(root -> has(root, path)))
        .as("only the 2026 release has these")
        .isSubsetOf(
            "DgtlPmtSttlm", "SttlmParams/SttlmTxCond/Cd=GATE", "SttlmParams/CshClrSys/Cd=DCSS");
  }

  private static boolean has(ElementType type, String path) {
    String[] halves = path.split("[/=]", 2);
    ElementProperty property = type.elements().get(halves[0]);
    if (property == null || halves.length == 1) {
      return property != null;
    }
    ElementType inner = property.elementType();
    return inner == null ? property.fault(halves[1]).isEmpty() : has(inner, halves[1]);
  }

  private static List<IsoDraft> drafts(Definition version) {
    IsoDraft plain = IsoRequests.of(version);
    List<IsoDraft> drafts = new ArrayList<>(List.of(plain));
    for (String setting : SETTINGS.getOrDefault(version.name(), List.of())) {
      drafts.add(plain.plus(setting));
    }
    return drafts;
  }

  private void walk(ElementType type, String outer, FieldRules outerRules, List<IsoDraft> drafts) {
    for (ElementProperty property : type.elements().values()) {
      String path = outer + property.name();
      FieldRules rules = outerRules.at(property.name());
      ElementType inner = property.elementType();
      if (inner == null || IsoDraft.isLeaf(property)) {
        // A value with a rule of its own is tried alone, and the others together.
        List<String> values = IsoDraft.values(property);
        values.stream()
            .map(rules::withCode)
            .distinct()
            .forEach(
                same ->
                    send(
                        type,
                        path,
                        values.stream()
                            .filter(value -> rules.withCode(value).equals(same))
                            .map(value -> path + "=" + value)
                            .toList(),
                        same,
                        drafts));
      } else if (rules.decidesWhole()) {
        send(type, path, List.of(path), rules, drafts);
      } else {
        walk(inner, path + "/", rules, drafts);
      }
    }
  }

  /** Sends what no later version of the message had. */
  private void send(
      ElementType parent,
      String path,
      List<String> entries,
      FieldRules rules,
      List<IsoDraft> drafts) {
    if (rules.rules().isEmpty()) {
      faults.add(entries + " is not classified");
    } else if (!drafts.isEmpty() && tried.add(entries.toString())) {
      Trials trials =
          new Trials(path, problem -> path.endsWith(problem.field().replace("...", "")));
      int slash = path.lastIndexOf('/');
      boolean bringsOthers = slash > 0 && !parent.mandatory().isEmpty();
      for (IsoDraft draft : drafts) {
        // Compare with the parent present, so that what it brings along is no difference.
        IsoDraft around = bringsOthers ? draft.plus(path.substring(0, slash)) : draft;
        boolean first = bringsOthers && path.endsWith("/" + parent.mandatory().get(0).name());
        for (IsoDraft before : first ? List.of(draft, around) : List.of(around)) {
          Reading plain = before.read();
          entries.forEach(entry -> trials.add(plain, around.plus(entry).read()));
        }
      }
      trials
          .notShown(rules.rules())
          .forEach(treatment -> faults.add(entries + " is not " + treatment));
    }
  }
}
