package boveda.messages.fields;

import static java.util.Objects.requireNonNull;

import boveda.messages.Samples;
import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.ElementProperty;
import boveda.messages.mx.binding.ElementType;
import boveda.messages.reading.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An ISO 20022 message as entries such as {@code Lnkgs#2/Ref/PoolId=P1}, where a mark tells repeats
 * apart. A later entry replaces an earlier one, or another branch of its choice. Whatever else is
 * mandatory is filled in.
 */
record IsoDraft(Definition definition, List<String> entries, String header) {
  /** Two values for an element with a name that matches. Its type chooses among the rest. */
  private static final Map<String, List<String>> VALUES =
      Map.ofEntries(
          Map.entry("AnyBIC|BICFI", List.of("CEDRMXMM", "OLMOMXMM")),
          Map.entry("ISIN", List.of("US5949181045", "US0378331005")),
          Map.entry("LEI|LEIId", List.of("529900T8BM49AURSDO55", "5493001KJTIIGC8Y1R12")),
          Map.entry(".*Ctry", List.of("MX", "US")),
          Map.entry("CcyOptn", List.of("USD", "EUR")),
          Map.entry("Nmrc|NbOfTxs", List.of("0001", "0002")),
          Map.entry("Nb|CurInstrNb|TtlOfLkdInstrs|TtlNbOfCollInstrs", List.of("002", "003")),
          Map.entry(".*UnqTxIdr", List.of("529900T8BM49AURSDO55A", "529900T8BM49AURSDO55B")),
          Map.entry("EndToEndId|AcctSvcrTxId|MktInfrstrctrTxId", List.of("X42", "0000000042")),
          Map.entry("Prtry", List.of("14001", "MX", "AB12")),
          Map.entry("Id", List.of("AB12", "1/ROBLE/A")));

  private static final List<String> ANY_TYPE =
      List.of(
          "AB12",
          "CD34",
          "500",
          "7",
          "true",
          "false",
          "2026-03-04",
          "2026-03-05",
          "2026-03-04T10:00:00",
          "2026-03-05T10:00:00");

  static IsoDraft of(Definition definition, String entries) {
    return new IsoDraft(definition, List.of(), "").plus(entries);
  }

  IsoDraft plus(String more) {
    List<String> added = List.of(more.strip().split("\\s+", -1));
    return new IsoDraft(
        definition, Stream.concat(entries.stream(), added.stream()).toList(), header);
  }

  IsoDraft without(String start) {
    return new IsoDraft(
        definition, entries.stream().filter(entry -> !entry.startsWith(start)).toList(), header);
  }

  /** With a header that has this reference and the parties of a {@link FinDraft}. */
  IsoDraft headed(String reference) {
    return new IsoDraft(
        definition,
        entries,
        "<AppHdr xmlns='urn:iso:std:iso:20022:tech:xsd:head.001.001.02'>"
            + "<Fr><FIId><FinInstnId><BICFI>ROBLMXMM</BICFI></FinInstnId></FIId></Fr>"
            + "<To><FIId><FinInstnId><BICFI>INDEMXMM</BICFI></FinInstnId></FIId></To>"
            + ("<BizMsgIdr>" + reference + "</BizMsgIdr><MsgDefIdr>" + definition.id())
            + "</MsgDefIdr><CreDt>2026-03-04T15:30:00Z</CreDt></AppHdr>");
  }

  /** Values that the element's type allows. */
  static List<String> values(ElementProperty property) {
    ElementType type = property.elementType();
    ElementProperty simple = type == null || type.value() == null ? property : type.value();
    if (!simple.allowedCodes().isEmpty()) {
      return List.copyOf(simple.allowedCodes());
    }
    Stream<String> named =
        VALUES.entrySet().stream()
            .filter(entry -> property.name().matches(entry.getKey()))
            .flatMap(entry -> entry.getValue().stream());
    List<String> allowed =
        Stream.concat(named, ANY_TYPE.stream())
            .filter(value -> simple.fault(value).isEmpty())
            .toList();
    return allowed.subList(0, Math.min(allowed.size(), property.name().equals("Prtry") ? 3 : 2));
  }

  static boolean isLeaf(ElementProperty property) {
    ElementType type = property.elementType();
    return type == null || type.elements().isEmpty();
  }

  Reading read() {
    StringBuilder text = new StringBuilder(header);
    text.append("<Document xmlns='").append(definition.namespace()).append("'><");
    text.append(definition.root()).append('>');
    write(ElementType.of(definition.type()), entries, text);
    text.append("</").append(definition.root()).append("></Document>");
    return Samples.INBOUND.reread("", null, "", text.toString());
  }

  private static void write(ElementType type, List<String> entries, StringBuilder text) {
    Map<String, List<String>> children = new LinkedHashMap<>();
    for (String entry : entries) {
      String[] halves = entry.split("[/=]", 2);
      if (type.isChoice()) {
        children.keySet().removeIf(name -> !name.equals(halves[0]));
      }
      List<String> below = children.computeIfAbsent(halves[0], name -> new ArrayList<>());
      below.addAll(List.of(halves).subList(1, halves.length));
    }
    type.mandatory().forEach(property -> children.putIfAbsent(property.name(), List.of()));
    if (children.isEmpty() && !type.elements().isEmpty()) {
      children.put(type.elements().keySet().iterator().next(), List.of());
    }
    children.forEach(
        (name, below) -> {
          ElementProperty property = type.elements().get(name.split("#", -1)[0]);
          write(requireNonNull(property, name), below, text);
        });
  }

  private static void write(ElementProperty property, List<String> below, StringBuilder text) {
    ElementType type = property.elementType();
    boolean amount = type != null && type.attributes().containsKey("Ccy");
    text.append('<').append(property.name()).append(amount ? " Ccy='MXN'>" : ">");
    if (type != null && !isLeaf(property)) {
      write(type, below, text);
    } else {
      text.append(below.isEmpty() ? values(property).get(0) : below.get(below.size() - 1));
    }
    text.append("</").append(property.name()).append(">\n");
  }
}
