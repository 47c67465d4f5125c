/**
 * The peaks trust: a fund of its members' own money that covers the residue which rounding a cycle
 * to whole titles would leave as an overdraft.
 */
package boveda.settlement.trust;
