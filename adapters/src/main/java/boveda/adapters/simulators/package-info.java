/**
 * SIMULATORS of SPEI and Euroclear, for the demo and for tests. They are off unless asked for, and
 * say nothing of how the real systems behave.
 */
package boveda.adapters.simulators;
