/** Members' choices in voluntary events: checked, blocked, funded and passed to the custodian. */
package boveda.settlement.corporate.election;
