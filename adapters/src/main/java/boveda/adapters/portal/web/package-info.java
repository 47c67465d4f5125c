/** What the pages and the API share: the catalogue of lists and forms, routes, words and CSV. */
package boveda.adapters.portal.web;
