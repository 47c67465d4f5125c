/** What the portal stands on: its settings, the committed rows and the way to the writer. */
package boveda.adapters.portal.office;
