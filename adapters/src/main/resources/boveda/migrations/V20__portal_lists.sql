-- A member's postings in order, with all that a running balance needs. The writer only appends to
-- each member's part of it.
CREATE INDEX posting_by_member ON posting ((SUBSTR(account, 1, 5)), id, account, asset, amount);

-- Few rows enter the rest, so they cost the writer next to nothing.
CREATE INDEX outbox_statements ON outbox (party, number)
  WHERE type IN ('MT535', 'MT536', 'MT537', 'MT940', 'MT942', 'MT950', 'semt.002', 'semt.017', 'semt.018',
    'camt.052', 'camt.053', 'penalty-statement', 'trust-statement');

CREATE INDEX input_refused ON input (party, id) WHERE verdict IN ('rejected', 'unreadable');

CREATE INDEX instruction_by_agent ON instruction (member, agent_bic, agent_code, agent_name)
  WHERE route = 'cross-border';
