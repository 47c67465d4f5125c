/**
 * Runs today's queue through real cycles that are undone, to answer what a member's failure or a
 * deposit would change.
 */
package boveda.settlement.whatif;
