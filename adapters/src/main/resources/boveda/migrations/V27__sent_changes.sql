-- What each MT530 asked of the custodian, and how it was answered.
CREATE TABLE sent_change (
  folio BIGINT NOT NULL,
  number BIGINT NOT NULL,
  turn BIGINT NOT NULL,
  request TEXT NOT NULL,
  by_member BIGINT NOT NULL,
  effect_held BIGINT,
  effect_partial BIGINT,
  effect_priority BIGINT,
  effect_part BIGINT NOT NULL,
  effect_settled BIGINT NOT NULL,
  state TEXT NOT NULL,
  PRIMARY KEY (folio, number)
);
ALTER TABLE custodian_request DROP COLUMN only_links;

-- A release in part that had no reference, so that a second copy of it is not counted.
CREATE TABLE unreferenced_release (
  folio BIGINT NOT NULL,
  titles BIGINT NOT NULL,
  PRIMARY KEY (folio, titles)
);
