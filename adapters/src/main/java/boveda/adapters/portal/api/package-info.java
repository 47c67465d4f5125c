/** The HTTP API and its description. */
package boveda.adapters.portal.api;
