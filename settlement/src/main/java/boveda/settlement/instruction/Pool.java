package boveda.settlement.instruction;

import org.jspecify.annotations.Nullable;

/**
 * An instruction's place among those of its member that settle together and whole.
 *
 * @param size how many instructions the pool has; one of them must say
 * @param number which of them this is, if it says
 */
public record Pool(String reference, @Nullable Integer size, @Nullable Integer number) {}
