/** What every outbound format shares. */
package boveda.messages.writing;
