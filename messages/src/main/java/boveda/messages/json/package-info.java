/**
 * JSON: the splitting and located reading that all JSON messages share, and the commands and
 * notices that no standard has a message for.
 */
package boveda.messages.json;
