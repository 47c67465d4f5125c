/** The admin port: health for a supervisor, and metrics for Prometheus. */
package boveda.adapters.admin;
