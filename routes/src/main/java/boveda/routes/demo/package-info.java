/** Plays a sample day through a real gateway, and tells what happened from its books. */
package boveda.routes.demo;
