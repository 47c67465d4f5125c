package boveda.adapters.portal.read;

import java.util.Map;

/**
 * A form that can finish an exception.
 *
 * @param values what is known of its fields; it need not have them all
 */
public record Remedy(String form, Map<String, String> values) {}
