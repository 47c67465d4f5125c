/**
 * The link to Euroclear: instructions that settle abroad, against the depository's omnibus account
 * there.
 */
package boveda.settlement.custody;
