/** Runs a scenario through the gateway's own pipeline on a simulated clock. */
package boveda.routes.replay;
