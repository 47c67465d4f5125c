package boveda.messages;

import boveda.messages.alliance.DataPduWriter;
import boveda.messages.csv.Csv;
import boveda.messages.json.JsonNotices;
import boveda.messages.mt.MtWriter;
import boveda.messages.mx.MxWriter;
import boveda.messages.spei.SpeiWriter;
import boveda.messages.writing.Draft;
import boveda.messages.writing.NoticeWriter;
import boveda.messages.writing.Written;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Tabular;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Standard;
import java.util.Optional;

/** Writes every notice for its recipient. It is shared by all threads. */
public final class Outbound {
  private static final String CSV = "csv";

  private final Lazy<NoticeWriter> mt;
  private final Lazy<MxWriter> mx;
  private final Lazy<NoticeWriter> spei = new Lazy<>(SpeiWriter::new);
  private final Lazy<NoticeWriter> json = new Lazy<>(JsonNotices::new);

  public Outbound(Bic depository) {
    mt = new Lazy<>(() -> new MtWriter(depository));
    mx = new Lazy<>(() -> new MxWriter(depository));
  }

  /**
   * The letter in its own standard or, where that has no message for it, as JSON. A report is CSV.
   *
   * @throws IllegalArgumentException if nothing can write it
   */
  public Written write(Letter letter) {
    if (letter.notice() instanceof Tabular tabular) {
      return new Written(tabular.report().name(), CSV, Csv.write(tabular.report()));
    }
    Lazy<? extends NoticeWriter> own =
        switch (letter.standard()) {
          case MT -> mt;
          case MX -> mx;
          case JSON -> json;
        };
    return own.get()
        .write(letter)
        .or(() -> spei.get().write(letter))
        .or(() -> json.get().write(letter))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no "
                        + letter.standard()
                        + " message carries a "
                        + letter.notice().getClass().getSimpleName()));
  }

  /** Formats a page of a statement before its number is known; empty if it cannot be written. */
  public Optional<Draft> draft(Letter unnumbered) {
    try {
      return (unnumbered.standard() == Standard.MT ? mt.get() : mx.get()).draft(unnumbered);
    } catch (IllegalArgumentException unwritable) {
      return Optional.empty();
    }
  }

  /** A written message, marked as a possible duplicate. A report has no place for the mark. */
  public String markedAsRepeat(String extension, String text) {
    return switch (extension) {
      case "fin" -> mt.get().markedAsRepeat(text);
      case "xml" ->
          mx.get()
              .markedAsRepeat(
                  DataPduWriter.wrote(text) ? DataPduWriter.markedAsRepeat(text) : text);
      case JsonNotices.EXTENSION -> json.get().markedAsRepeat(text);
      case CSV -> text;
      default -> throw new IllegalArgumentException("no message is written as " + extension);
    };
  }

  /** Loads now what would otherwise delay the first ISO 20022 message. */
  public void warmUp() {
    mx.get().warmUp();
  }
}
