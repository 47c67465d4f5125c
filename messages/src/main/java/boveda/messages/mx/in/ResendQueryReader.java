package boveda.messages.mx.in;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.fields.FieldTable;
import boveda.messages.mx.binding.Definition;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.model.Code;
import boveda.settlement.query.MessageRange;
import boveda.settlement.query.ResendQuery;
import com.prowidesoftware.swift.model.mx.dic.ResendRequestV01;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** admi.006, a request for earlier messages. */
final class ResendQueryReader implements BodyReader {
  private static final Pattern NUMBER = Pattern.compile("0*[0-9]{1,18}");

  @Override
  public List<Definition> definitions() {
    return Definition.versions("admi.006", "RsndReq", ResendRequestV01.class);
  }

  @Override
  public Command.Kind kind() {
    return Command.Kind.RESEND_QUERY;
  }

  @Override
  public FieldTable table() {
    return FieldTable.RESEND_QUERY;
  }

  @Override
  public Map<String, Code> codes() {
    return Map.of("Rcpt", Code.SAFE, "BizDt", Code.DDAT);
  }

  @Override
  public Content read(Node body, @Nullable String messageId, Summary summary) {
    String reference = body.at("MsgHdr/MsgId").id();
    summary.put(Summary.Field.REFERENCE, reference);
    List<String> recipients = new ArrayList<>();
    List<MessageRange> ranges = new ArrayList<>();
    for (Node criteria : body.all("RsndSchCrit")) {
      Optional.ofNullable(criteria.at("Rcpt/Id/AnyBIC").or(criteria.at("Rcpt/Id/PrtryId/Id")).id())
          .ifPresent(recipients::add);
      ranges.addAll(ranges(criteria));
    }
    return new Content(
        reference, null, reference == null ? null : new ResendQuery(reference, recipients, ranges));
  }

  private static List<MessageRange> ranges(Node criteria) {
    LocalDate date = criteria.at("BizDt").date();
    String name = criteria.at("OrgnlMsgNmId").id();
    String type = name == null ? null : SharedElements.withoutVersion(name);
    Node numbers = criteria.at("SeqRg");
    List<MessageRange> ranges = new ArrayList<>();
    for (Node single :
        Stream.concat(criteria.all("SeqNb").stream(), numbers.all("EQSeq").stream()).toList()) {
      ranges.add(range(single, single, date, type));
    }
    numbers
        .all("FrToSeq")
        .forEach(pair -> ranges.add(range(pair.at("FrSeq"), pair.at("ToSeq"), date, type)));
    if (numbers.at("FrSeq").or(numbers.at("ToSeq")).isPresent() || ranges.isEmpty()) {
      ranges.add(range(numbers.at("FrSeq"), numbers.at("ToSeq"), date, type));
    }
    if (Stream.of("SeqNb", "SeqRg", "BizDt", "OrgnlMsgNmId", "FileRef")
        .noneMatch(element -> criteria.at(element).isPresent())) {
      numbers.report("missing: say which messages are wanted");
    }
    return ranges;
  }

  private static MessageRange range(
      Node from, Node to, @Nullable LocalDate date, @Nullable String type) {
    return new MessageRange(
        requireNonNullElse(from.as(ResendQueryReader::number), 1L),
        to.as(ResendQueryReader::number),
        date,
        type);
  }

  private static Long number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "expected a message's number, as the last ten digits of its reference give it");
    }
    return Long.valueOf(text);
  }
}
