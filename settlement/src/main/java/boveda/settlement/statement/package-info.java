/** The statements that each member gets at the close, in pages that fit a FIN message. */
package boveda.settlement.statement;
