package boveda.adapters.portal.messages;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of a party's messages, in the order of their numbers.
 *
 * @param last the number to go on after, whether or not more have come yet
 * @param next the same as text, as in a list, if more are there already
 */
public record OutboxPage(List<OutboxMessage> items, long last, @Nullable String next) {}
