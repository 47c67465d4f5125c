/**
 * CSDR cash penalties. Each is worked out afresh from its order's history and its day's price, so
 * late news and corrections put it right. The custodian's figure, once given, prevails.
 */
package boveda.settlement.penalties;
