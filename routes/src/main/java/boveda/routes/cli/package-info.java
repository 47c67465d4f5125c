/**
 * The command line. Results go to standard output and everything else to standard error. The exit
 * code is 0 when done, 1 when the input or the books are at fault, and 2 for wrong usage.
 */
package boveda.routes.cli;
