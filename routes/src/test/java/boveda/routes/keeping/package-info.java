/** The books over the years: backups, archives, upgrades and restarts. */
package boveda.routes.keeping;
