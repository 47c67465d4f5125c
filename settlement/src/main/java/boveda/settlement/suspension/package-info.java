/** The suspension of a member that has failed: who is suspended, and what the others are told. */
package boveda.settlement.suspension;
