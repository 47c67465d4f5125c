/** What members must give back or pass on after a foreign payment: clawbacks and market claims. */
package boveda.settlement.corporate.recovery;
