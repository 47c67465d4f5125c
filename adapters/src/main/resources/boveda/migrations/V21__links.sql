-- A link between two of a member's instructions, or an instruction's membership of a pool.
CREATE TABLE link (
  id ${serial} NOT NULL,
  member TEXT NOT NULL,
  source BIGINT NOT NULL,
  position TEXT NOT NULL,
  reference TEXT NOT NULL,
  target BIGINT,
  pool_founder BIGINT,
  pool_size BIGINT,
  pool_number BIGINT,
  state TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX link_open ON link (id) WHERE open = 1;
CREATE INDEX link_source ON link (source);
CREATE INDEX link_target ON link (target);

-- How many titles of a held delivery may have settled, after a release in part.
ALTER TABLE instruction ADD COLUMN released_up_to BIGINT NOT NULL DEFAULT 0;

-- What to go back to if the custodian denies a change. The links are JSON arrays, or null if empty.
ALTER TABLE custodian_request ADD COLUMN previous_released_up_to BIGINT;
ALTER TABLE custodian_request ADD COLUMN only_links BIGINT NOT NULL DEFAULT 0;
ALTER TABLE custodian_request ADD COLUMN linked TEXT;
ALTER TABLE custodian_request ADD COLUMN unlinked TEXT;
UPDATE custodian_request SET previous_released_up_to = 0 WHERE previous_held IS NOT NULL;
