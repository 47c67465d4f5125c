/**
 * Domestic entitlements: announced and funded by the issuer or its agent, and paid only from those
 * funds.
 */
package boveda.settlement.corporate.issuer;
