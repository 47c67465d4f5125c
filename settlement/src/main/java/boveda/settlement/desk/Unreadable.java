package boveda.settlement.desk;

import org.jspecify.annotations.Nullable;

/**
 * Input that could not be read as far as a reference, or whose type is not supported. It is also
 * the notice that answers it: a FIN NAK, an admi.007 or a JSON error.
 *
 * @param related whatever identifies the message to its sender: FIN's session and sequence (ten
 *     digits), an ISO 20022 header's message id, or a DataPDU's reference
 * @param code a FIN error code such as {@code T31}, where one fits
 * @param line the line of the first fault within the message, from 1
 * @param detail the place and the cause
 */
public record Unreadable(@Nullable String related, @Nullable String code, int line, String detail)
    implements Command, Notice {
  @Override
  public @Nullable String reference() {
    return null;
  }
}
