/** The embedded SFTP server, through which a party reaches its own drop folder and nothing else. */
package boveda.adapters.sftp;
