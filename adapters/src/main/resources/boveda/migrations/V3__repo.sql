-- A leg of a repo. repo_opening is set on a closing leg, and is the reference of the opening one.
ALTER TABLE instruction ADD COLUMN repo_maturity TEXT;
ALTER TABLE instruction ADD COLUMN repo_rate TEXT;
ALTER TABLE instruction ADD COLUMN repo_reference_rate TEXT;
ALTER TABLE instruction ADD COLUMN repo_spread TEXT;
ALTER TABLE instruction ADD COLUMN repo_opening TEXT;

-- The terms that each account grants another, and what margining needs to know besides.
CREATE TABLE repo_agreement (
  account TEXT NOT NULL,
  counterparty TEXT NOT NULL,
  maintenance_level BIGINT NOT NULL,
  minimum_transfer BIGINT NOT NULL,
  vendor TEXT NOT NULL,
  title_passes BIGINT NOT NULL,
  proposed_vendor TEXT,
  ended BIGINT NOT NULL,
  PRIMARY KEY (account, counterparty)
);

CREATE TABLE haircut (
  tv TEXT NOT NULL,
  max_days BIGINT NOT NULL,
  percent TEXT NOT NULL,
  PRIMARY KEY (tv, max_days)
);

CREATE TABLE security_profile (
  isin TEXT NOT NULL,
  maturity TEXT,
  rating TEXT,
  PRIMARY KEY (isin)
);

CREATE TABLE eligible_asset (
  account TEXT NOT NULL,
  tv TEXT NOT NULL,
  max_days BIGINT,
  ratings TEXT,
  declined BIGINT NOT NULL,
  PRIMARY KEY (account, tv)
);

CREATE TABLE fixing (
  name TEXT NOT NULL,
  date TEXT NOT NULL,
  percent TEXT NOT NULL,
  PRIMARY KEY (name, date)
);

-- Each matched repo, under the folio of its borrower's opening instruction.
CREATE TABLE repo (
  folio ${serial} NOT NULL,
  borrower TEXT NOT NULL,
  lender TEXT NOT NULL,
  lender_folio BIGINT NOT NULL,
  isin TEXT NOT NULL,
  trade_date TEXT NOT NULL,
  start TEXT NOT NULL,
  maturity TEXT NOT NULL,
  rate TEXT,
  reference_rate TEXT,
  spread TEXT,
  opening TEXT,
  state TEXT NOT NULL,
  titles BIGINT NOT NULL,
  price BIGINT NOT NULL,
  initial_haircut TEXT,
  ending_cause TEXT NOT NULL,
  ending_date TEXT NOT NULL,
  ending_rate TEXT,
  proposal_made_on TEXT,
  proposal_rate TEXT,
  closing_amount BIGINT,
  closing_returned_titles BIGINT,
  closing_repaid BIGINT,
  closing_leg BIGINT,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX repo_open ON repo (folio) WHERE open = 1;

-- Collateral itself is in the ledger, in the accounts pledged/GIVER/HOLDER and transferred/GIVER/HOLDER.
CREATE TABLE collateral_move (
  folio ${serial} NOT NULL,
  kind TEXT NOT NULL,
  reference TEXT NOT NULL,
  at TEXT NOT NULL,
  giver TEXT NOT NULL,
  holder TEXT NOT NULL,
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  quantity BIGINT NOT NULL,
  status TEXT NOT NULL,
  reason_code TEXT,
  reason_text TEXT,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX collateral_move_open ON collateral_move (folio) WHERE open = 1;

CREATE TABLE collateral_reused (
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  titles BIGINT NOT NULL,
  PRIMARY KEY (account, asset)
);

-- What the trustee of cash collateral has reported. Rows are only ever added.
CREATE TABLE collateral_trust_movement (
  member TEXT NOT NULL,
  folio BIGINT NOT NULL,
  date TEXT NOT NULL,
  reference TEXT NOT NULL,
  amount BIGINT NOT NULL,
  yield_of TEXT,
  PRIMARY KEY (member, folio)
);

-- Each pair's evening valuation, as its first account sees it, and the repos and lots behind it.
CREATE TABLE valuation (
  id ${serial} NOT NULL,
  pair_first TEXT NOT NULL,
  pair_second TEXT NOT NULL,
  date TEXT NOT NULL,
  vendor TEXT NOT NULL,
  first_threshold BIGINT NOT NULL,
  second_threshold BIGINT NOT NULL,
  margin_exposure BIGINT,
  margin_adjustment BIGINT,
  margin_collateral BIGINT,
  margin_call BIGINT,
  margin_return_amount BIGINT,
  stopped_by TEXT,
  state TEXT NOT NULL,
  covered BIGINT NOT NULL,
  due TEXT,
  latest BIGINT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX valuation_open ON valuation (id) WHERE open = 1;
CREATE INDEX valuation_by_date ON valuation (date);

CREATE TABLE valuation_line (
  valuation BIGINT NOT NULL,
  line BIGINT NOT NULL,
  kind TEXT NOT NULL,
  repo BIGINT,
  claimant TEXT NOT NULL,
  asset TEXT NOT NULL,
  quantity BIGINT NOT NULL,
  principal BIGINT NOT NULL,
  haircut TEXT NOT NULL,
  margin_returned BIGINT NOT NULL,
  price TEXT,
  premium BIGINT,
  market_value BIGINT,
  claim BIGINT,
  exposure BIGINT,
  PRIMARY KEY (valuation, line)
);

CREATE TABLE margin_dispute (
  valuation BIGINT NOT NULL,
  account TEXT NOT NULL,
  raised_at TEXT NOT NULL,
  reference TEXT NOT NULL,
  difference BIGINT NOT NULL,
  corrected_at TEXT,
  PRIMARY KEY (valuation, account)
);

-- Certificates of default. Rows are only ever added.
CREATE TABLE certificate_line (
  certificate BIGINT NOT NULL,
  line BIGINT NOT NULL,
  issued_at TEXT NOT NULL,
  claimant TEXT NOT NULL,
  counterparty TEXT NOT NULL,
  kind TEXT NOT NULL,
  repo BIGINT,
  asset TEXT,
  quantity BIGINT,
  amount BIGINT,
  due_on TEXT,
  PRIMARY KEY (certificate, line)
);

-- Each member's monthly fee.
CREATE TABLE repo_fee (
  month TEXT NOT NULL,
  member TEXT NOT NULL,
  valuations BIGINT NOT NULL,
  movements BIGINT NOT NULL,
  amount BIGINT NOT NULL,
  billed_on TEXT,
  open BIGINT NOT NULL,
  PRIMARY KEY (month, member)
);
CREATE INDEX repo_fee_open ON repo_fee (month, member) WHERE open = 1;
