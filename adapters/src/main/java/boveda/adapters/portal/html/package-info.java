/**
 * The pages, rendered on the server from the templates in {@code src/main/jte}. They need no
 * script.
 */
package boveda.adapters.portal.html;
