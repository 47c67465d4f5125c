/** Reads a settlement queue that is given as CSV files, to run one cycle on it with no market. */
package boveda.messages.queue;
