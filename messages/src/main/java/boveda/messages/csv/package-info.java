/**
 * The one reader and the one writer of CSV. Reading takes what spreadsheets make of a file, and
 * refuses a value that could mean two things.
 */
package boveda.messages.csv;
