/** The three ways to end a repo early, and the certificate of default. */
package boveda.settlement.repo.ending;
