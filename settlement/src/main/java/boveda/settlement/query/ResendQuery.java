package boveda.settlement.query;

import boveda.settlement.desk.Command;
import java.util.List;

/**
 * An admi.006.
 *
 * @param recipients whose messages it asks for, each as a BIC or a party's name
 */
public record ResendQuery(String reference, List<String> recipients, List<MessageRange> ranges)
    implements Command {
  @Override
  public Kind kind() {
    return Kind.RESEND_QUERY;
  }
}
