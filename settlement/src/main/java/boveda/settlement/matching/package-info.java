/** Pairs two members' instructions, and helps with those that find no pair. */
package boveda.settlement.matching;
