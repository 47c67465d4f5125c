/**
 * Auto-collateralisation: plans a cycle in which buyers may borrow what they lack against titles.
 */
package boveda.settlement.cycle.credit;
