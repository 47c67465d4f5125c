package boveda.messages.mt;

import boveda.messages.mt.write.ConversionLosses;
import boveda.messages.mt.write.InstructionMessages;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Bic;
import java.util.List;
import java.util.stream.Stream;

/** Writes an instruction as its member would send it: an MT540-543. */
public final class MtInstructionWriter {
  private MtInstructionWriter() {}

  /**
   * The message, with an input header.
   *
   * @throws IllegalArgumentException if a number or an account does not fit its field
   */
  public static String write(Terms terms, Bic sender, Bic receiver) {
    return write(new Instruct(terms), sender, receiver);
  }

  /** The same, with its links to earlier instructions. */
  public static String write(Instruct instruct, Bic sender, Bic receiver) {
    return InstructionMessages.instruction(instruct).text(sender, receiver);
  }

  /** A sentence for each value that the message changes or leaves out; empty if it carries all. */
  public static List<String> uncarried(Terms terms) {
    return ConversionLosses.of(terms);
  }

  /** The same, and for what it changes of the links. */
  public static List<String> uncarried(Instruct instruct) {
    return Stream.concat(
            uncarried(instruct.terms()).stream(), ConversionLosses.of(instruct.linkage()).stream())
        .toList();
  }
}
