/** Each party's folders: files are taken only when complete, and appear only when complete. */
package boveda.adapters.dropfolder;
