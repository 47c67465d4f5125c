/** Foreign events: announced and confirmed by the custodian, and paid only as it confirms. */
package boveda.settlement.corporate.custodian;
