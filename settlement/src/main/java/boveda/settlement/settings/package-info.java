/**
 * Named, typed settings with their defaults. Every hour, tolerance and rate of the rules is one.
 */
package boveda.settlement.settings;
