/**
 * The file-transfer layout: one cross-border instruction a line, in 24 fields and 617 characters.
 */
package boveda.messages.filetransfer;
