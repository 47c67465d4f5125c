/**
 * Intraday repos, RSP (reportos para los sistemas de pago): Banco de México lends members pesos for
 * the day against government paper, on request or in a cycle.
 */
package boveda.settlement.rsp;
