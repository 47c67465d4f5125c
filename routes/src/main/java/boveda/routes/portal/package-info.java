/** Puts the portal in front of a running gateway's writer. */
package boveda.routes.portal;
