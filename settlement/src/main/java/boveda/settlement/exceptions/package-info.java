/**
 * The exceptions list: what a person has to look at, because the depository could not act on it
 * alone.
 */
package boveda.settlement.exceptions;
