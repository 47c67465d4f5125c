/** Entitlements and corporate actions: what issuers owe to holders, at home and abroad. */
package boveda.settlement.corporate;
