/** Puts the services together behind one door, for the one writer. */
package boveda.settlement.engine;
