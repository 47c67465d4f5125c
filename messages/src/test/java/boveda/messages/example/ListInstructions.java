package boveda.messages.example;

import boveda.messages.Conversion;
import boveda.messages.Messages;
import boveda.messages.reading.Reading;
import boveda.messages.writing.Written;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Standard;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;

/** Prints each instruction of a file, and writes it in ISO 20022. */
final class ListInstructions {
  private ListInstructions() {}

  static void run(Path file, PrintWriter out) throws IOException {
    Messages messages = new Messages();
    String text = Files.readString(file);

    for (Reading reading : messages.read(text)) {
      if (!reading.ok()) {
        reading.problems().forEach(problem -> out.println(problem.describe()));
      } else if (reading.submission().command() instanceof Instruct instruct) {
        Terms terms = instruct.terms();
        out.println(terms.reference() + " " + terms.security() + " " + terms.amount());
      }
    }

    LocalDateTime now = LocalDateTime.parse("2026-03-02T09:00");
    Conversion.Defaults defaults = new Conversion.Defaults(null, null, now);
    for (Conversion conversion : messages.convert(text, Standard.MX, defaults)) {
      conversion.warnings().forEach(out::println);
      Written message = conversion.message();
      out.println(message == null ? conversion.error() : message.text());
    }
  }
}
