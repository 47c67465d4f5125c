-- A member's own rule for when its instructions and uploads need a second person. Without a row, they need none.
CREATE TABLE approval_rule (
  party TEXT NOT NULL,
  scope TEXT NOT NULL,
  above_currency TEXT,
  above_minor BIGINT,
  PRIMARY KEY (party)
);

ALTER TABLE approval ADD COLUMN amount_currency TEXT;
ALTER TABLE approval ADD COLUMN amount_minor BIGINT;
ALTER TABLE approval ADD COLUMN destination TEXT;
ALTER TABLE approval ADD COLUMN replaces BIGINT;
ALTER TABLE approval ADD COLUMN file_name TEXT;
ALTER TABLE approval ADD COLUMN file_content ${bytes};
ALTER TABLE approval ADD COLUMN file_left_out TEXT;
ALTER TABLE approval ADD COLUMN decision_reason TEXT;
ALTER TABLE approval ADD COLUMN decision_failure_code TEXT;
ALTER TABLE approval ADD COLUMN decision_failure_text TEXT;
ALTER TABLE approval ADD COLUMN decision_inputs_first BIGINT;
ALTER TABLE approval ADD COLUMN decision_inputs_last BIGINT;

-- An approved request that was rejected keeps its reason, and one that waits for the opening is tied to its input.
UPDATE approval
SET decision_failure_code = (SELECT refusal_code FROM request r WHERE r.party = approval.party AND r.reference = approval.reference),
    decision_failure_text = (SELECT refusal_text FROM request r WHERE r.party = approval.party AND r.reference = approval.reference),
    decision_inputs_first = (SELECT MIN(i.id) FROM input i WHERE i.id IN (SELECT input FROM waiting_input) AND i.delivery = approval.id)
WHERE decision_approved = 1;
UPDATE approval SET decision_inputs_last = decision_inputs_first;

-- Whether the password is still the one that the operator issued. Existing users keep theirs.
ALTER TABLE portal_user ADD COLUMN password_issued BIGINT NOT NULL DEFAULT 0;
