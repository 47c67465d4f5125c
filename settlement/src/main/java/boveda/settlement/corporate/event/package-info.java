/** What every event has in common: its lifecycle, its holders, and the booking of what they get. */
package boveda.settlement.corporate.event;
