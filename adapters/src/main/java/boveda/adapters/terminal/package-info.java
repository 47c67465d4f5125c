/** What a long command shows to the person who waits for it. */
package boveda.adapters.terminal;
