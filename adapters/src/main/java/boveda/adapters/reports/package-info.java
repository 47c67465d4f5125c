/** The reports that {@code boveda report} prints and {@code boveda replay} writes. */
package boveda.adapters.reports;
