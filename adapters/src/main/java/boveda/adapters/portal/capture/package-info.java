/** Forms. Each becomes the message that a queue would bring, and is judged like one. */
package boveda.adapters.portal.capture;
