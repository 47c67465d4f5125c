/**
 * The arithmetic of sharing: every result adds up to its total, whatever the order of the holders.
 */
package boveda.settlement.corporate.allocation;
