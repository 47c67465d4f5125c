package boveda.messages.mx.xml;

import boveda.messages.reading.Problem;
import boveda.settlement.model.Code;

/** A stretch of one line of the input. */
public record Place(int line, int column, int endColumn) {
  public Problem problem(String field, String value, String cause, Code code) {
    return new Problem(line, column, endColumn, field, value, cause, code);
  }

  Problem problem(String cause) {
    return problem("", "", cause, Code.NARR);
  }
}
