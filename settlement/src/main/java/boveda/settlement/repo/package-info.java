/**
 * Repos and their collateral. This package holds what its parts share: {@code contract} follows
 * each repo from match to close, {@code terms} keeps what members have agreed, {@code collateral}
 * moves it, {@code margin} values and calls, {@code ending} ends repos early, and {@code fees}
 * bills.
 */
package boveda.settlement.repo;
