/**
 * SPEI's and SIAC's notices, orders and returns as JSON. Banxico's own wire format is not public.
 */
package boveda.messages.spei;
