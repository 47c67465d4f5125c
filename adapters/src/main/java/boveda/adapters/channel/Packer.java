package boveda.adapters.channel;

import boveda.adapters.store.rows.Outgoing;
import java.io.IOException;
import java.util.List;

/**
 * Gives stored messages the envelope and the signature that their party chose. Any thread may use
 * it. It throws if a key is missing, so that the message waits rather than goes unsigned.
 */
public interface Packer {
  /** One message, for a queue or HTTP. */
  Packed message(Outgoing message) throws IOException;

  /** One message, or several of which each {@link #canShareFile} with the first, as a file. */
  Packed file(List<Outgoing> messages) throws IOException;

  /** FIN messages share a file as RJE, and DataPDUs each behind its prefix. */
  boolean canShareFile(Outgoing first, Outgoing other);
}
