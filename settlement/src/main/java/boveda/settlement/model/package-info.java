/**
 * Small validated values that every service shares. A constructor refuses a bad value with an
 * {@link IllegalArgumentException} whose message a member can act on.
 */
package boveda.settlement.model;
