-- Members that are suspended.
CREATE TABLE member_suspension (
  member TEXT NOT NULL,
  since TEXT NOT NULL,
  reason TEXT NOT NULL,
  in_force BIGINT NOT NULL,
  PRIMARY KEY (member)
);

-- Orders abroad that are on hold because their member is suspended.
CREATE TABLE suspension_hold (
  folio BIGINT NOT NULL,
  member TEXT NOT NULL,
  in_force BIGINT NOT NULL,
  PRIMARY KEY (folio)
);

-- Intraday repos. Their titles are in the ledger, in the accounts rsp/ACCOUNT.
CREATE TABLE rsp (
  folio ${serial} NOT NULL,
  reference TEXT NOT NULL,
  account TEXT NOT NULL,
  sponsor TEXT,
  automatic BIGINT NOT NULL,
  at TEXT NOT NULL,
  isin TEXT NOT NULL,
  titles BIGINT NOT NULL,
  borrowed BIGINT NOT NULL,
  price TEXT,
  haircut TEXT,
  held BIGINT NOT NULL,
  owed BIGINT NOT NULL,
  overdue BIGINT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX rsp_open ON rsp (folio) WHERE open = 1;

CREATE TABLE rsp_limit (
  member TEXT NOT NULL,
  centavos BIGINT NOT NULL,
  sponsor TEXT,
  PRIMARY KEY (member)
);

-- Accounts against which a cycle may borrow.
CREATE TABLE rsp_earmark (
  account TEXT NOT NULL,
  earmarked BIGINT NOT NULL,
  PRIMARY KEY (account)
);
