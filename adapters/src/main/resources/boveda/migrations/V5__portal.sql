-- The portal's users. The seed is encrypted under a key outside the database, and times are epoch seconds.
CREATE TABLE portal_user (
  name TEXT NOT NULL,
  party TEXT NOT NULL,
  role TEXT NOT NULL,
  password_hash TEXT NOT NULL,
  sealed_seed TEXT NOT NULL,
  token_hash TEXT,
  token_expires BIGINT NOT NULL,
  last_step BIGINT NOT NULL,
  failures BIGINT NOT NULL,
  locked_until BIGINT NOT NULL,
  disabled BIGINT NOT NULL,
  PRIMARY KEY (name)
);
CREATE INDEX portal_user_by_token ON portal_user (token_hash);

-- Messages that wait, or waited, for a second person.
CREATE TABLE approval (
  id TEXT NOT NULL,
  party TEXT NOT NULL,
  form TEXT NOT NULL,
  reference TEXT NOT NULL,
  summary TEXT NOT NULL,
  text TEXT NOT NULL,
  asked_by TEXT NOT NULL,
  asked_at TEXT NOT NULL,
  decision_author TEXT,
  decision_at TEXT,
  decision_approved BIGINT,
  open BIGINT NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX approval_open ON approval (id) WHERE open = 1;

-- What each message in the outbox said of an instruction. Rows are only ever added.
CREATE TABLE milestone (
  message ${serial} NOT NULL,
  folio BIGINT NOT NULL,
  event TEXT NOT NULL,
  reason_code TEXT,
  reason_text TEXT,
  request TEXT,
  quantity_kind TEXT,
  quantity_value TEXT,
  amount_currency TEXT,
  amount_minor BIGINT,
  PRIMARY KEY (message)
);
CREATE INDEX milestone_by_folio ON milestone (folio);

-- Every index is rewritten each time that an instruction changes, so the whole search has only this one.
-- It holds each column that can be searched, so that only the rows of a page are read from the table.
CREATE INDEX instruction_by_member ON instruction (member, open, folio, status, settlement_date, movement, isin, account, reference);

-- Few instructions stay unmatched long enough to enter this one.
CREATE INDEX instruction_alleged ON instruction (folio, contra_account) WHERE status = 'pending-match' AND route = 'market' AND allege_at IS NULL;
