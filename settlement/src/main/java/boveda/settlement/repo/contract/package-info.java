/** Each repo from its match to its close: what really opened, the premium, and the closing leg. */
package boveda.settlement.repo.contract;
