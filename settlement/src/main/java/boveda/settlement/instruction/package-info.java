/**
 * Settlement instructions: what a member asks for, how far each has come, and the statuses and
 * confirmations that tell it so.
 */
package boveda.settlement.instruction;
