-- Accepted requests for statements or for earlier messages, until each has its answer.
CREATE TABLE waiting_query (
  id ${serial} NOT NULL,
  party TEXT NOT NULL,
  channel TEXT NOT NULL,
  standard TEXT NOT NULL,
  reference TEXT,
  number BIGINT NOT NULL,
  kind TEXT NOT NULL,
  selections TEXT,
  filters TEXT,
  ranges TEXT,
  waiting BIGINT NOT NULL,
  PRIMARY KEY (id)
);

-- A party reads its messages by number.
CREATE INDEX outbox_by_number ON outbox (party, number);

-- Where each day's statements ended. Earlier days are cut by the times of their postings.
CREATE TABLE statement_day (
  date TEXT NOT NULL,
  number BIGINT NOT NULL,
  last_posting BIGINT NOT NULL,
  PRIMARY KEY (date)
);

-- Whose the titles in the transit accounts were at each close.
CREATE TABLE stated_transit (
  date TEXT NOT NULL,
  account TEXT NOT NULL,
  isin TEXT NOT NULL,
  blocked BIGINT NOT NULL,
  in_transit BIGINT NOT NULL,
  PRIMARY KEY (date, account, isin)
);

-- What was pending at each close, and why.
CREATE TABLE stated_pending (
  date TEXT NOT NULL,
  account TEXT NOT NULL,
  folio BIGINT NOT NULL,
  quantity_kind TEXT NOT NULL,
  quantity_value TEXT NOT NULL,
  amount_currency TEXT,
  amount_minor BIGINT,
  status TEXT NOT NULL,
  reason_code TEXT,
  reason_text TEXT,
  PRIMARY KEY (date, account, folio)
);
