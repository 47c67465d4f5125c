-- The fails are a small part of the instructions, and their reports read no others.
CREATE INDEX instruction_cancelled_by_system ON instruction (member, settlement_date) WHERE reason_code = 'CANS';
CREATE INDEX instruction_abroad ON instruction (member, settlement_date) WHERE route = 'cross-border';
