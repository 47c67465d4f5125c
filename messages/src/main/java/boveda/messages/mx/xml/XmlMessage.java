package boveda.messages.mx.xml;

import boveda.messages.reading.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One message as XML.
 *
 * @param line where it starts in the file
 * @param text the message with its share of the envelope
 * @param fault why it is not well formed or is past a limit; its elements are then incomplete
 */
public record XmlMessage(
    int line,
    String text,
    @Nullable Element header,
    @Nullable Element document,
    @Nullable Problem fault) {}
