/** The operating day: when it opens and closes, its cut-off, and the operator's changes to them. */
package boveda.settlement.day;
