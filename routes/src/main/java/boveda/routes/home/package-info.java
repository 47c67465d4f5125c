/** A gateway's home: its settings, database, broker journal and drop folders. */
package boveda.routes.home;
