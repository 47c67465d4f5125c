/** Takes a copy of all that a home needs, and makes a home from one. */
package boveda.routes.backup;
