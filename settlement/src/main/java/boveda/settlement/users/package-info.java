/** The people who use the portal, and what waits for a second one of them. */
package boveda.settlement.users;
