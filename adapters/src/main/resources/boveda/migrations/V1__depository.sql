-- Quantities are whole titles, and amounts whole minor units. Dates and times are ISO text, in Mexico
-- City's time, and flags are 0 or 1. Where a table has a column named open, only the rows with 1 are
-- loaded at a start.

-- The last number of each series: folios, postings, and each party's messages.
CREATE TABLE counter (
  name TEXT NOT NULL,
  last BIGINT NOT NULL,
  PRIMARY KEY (name)
);

-- The time that the books have reached.
CREATE TABLE clock (
  id ${serial} NOT NULL,
  reached TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- The day in progress or, while closed, the first date that may open.
CREATE TABLE operating_day (
  id ${serial} NOT NULL,
  date TEXT NOT NULL,
  phase TEXT NOT NULL,
  number BIGINT NOT NULL,
  cut_off TEXT,
  closes TEXT,
  PRIMARY KEY (id)
);

-- Reference data.
CREATE TABLE member (
  id TEXT NOT NULL,
  name TEXT NOT NULL,
  bic TEXT NOT NULL,
  protocol TEXT NOT NULL,
  clabe TEXT NOT NULL,
  bank_key TEXT NOT NULL,
  bank_clabe TEXT NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE account (
  id TEXT NOT NULL,
  kind TEXT NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE security (
  isin TEXT NOT NULL,
  tv TEXT NOT NULL,
  emisora TEXT NOT NULL,
  serie TEXT NOT NULL,
  cupon TEXT,
  vault TEXT NOT NULL,
  currency TEXT NOT NULL,
  face_value TEXT NOT NULL,
  penalty_class TEXT,
  PRIMARY KEY (isin)
);

CREATE TABLE calendar_day (
  date TEXT NOT NULL,
  business BIGINT NOT NULL,
  PRIMARY KEY (date)
);

-- Every vendor's prices; reference_price has the ones that penalties and duties use.
CREATE TABLE price (
  isin TEXT NOT NULL,
  date TEXT NOT NULL,
  vendor TEXT NOT NULL,
  price TEXT NOT NULL,
  PRIMARY KEY (isin, date, vendor)
);

CREATE TABLE reference_price (
  isin TEXT NOT NULL,
  date TEXT NOT NULL,
  vendor TEXT NOT NULL,
  price TEXT NOT NULL,
  PRIMARY KEY (isin, date)
);

CREATE TABLE latest_price (
  isin TEXT NOT NULL,
  date TEXT NOT NULL,
  PRIMARY KEY (isin)
);

CREATE TABLE overnight_rate (
  currency TEXT NOT NULL,
  date TEXT NOT NULL,
  percent TEXT NOT NULL,
  PRIMARY KEY (currency, date)
);

CREATE TABLE exchange_rate (
  currency TEXT NOT NULL,
  date TEXT NOT NULL,
  per_euro TEXT NOT NULL,
  PRIMARY KEY (currency, date)
);

-- Who changed what.
CREATE TABLE change (
  id ${serial} NOT NULL,
  at TEXT NOT NULL,
  author TEXT NOT NULL,
  reference TEXT NOT NULL,
  subject TEXT NOT NULL,
  was TEXT NOT NULL,
  became TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- Every message as it was received, and what became of it.
CREATE TABLE input (
  id ${serial} NOT NULL,
  received_at TEXT NOT NULL,
  party TEXT NOT NULL,
  channel TEXT NOT NULL,
  delivery TEXT NOT NULL,
  ordinal BIGINT NOT NULL,
  source TEXT NOT NULL,
  line BIGINT NOT NULL,
  type TEXT NOT NULL,
  reference TEXT,
  text TEXT NOT NULL,
  original ${bytes},
  verdict TEXT NOT NULL,
  reason_code TEXT,
  reason_text TEXT,
  PRIMARY KEY (id)
);
CREATE INDEX input_by_channel ON input (party, channel, id);

-- Inputs to be judged at the next opening.
CREATE TABLE waiting_input (
  input ${serial} NOT NULL,
  waiting BIGINT NOT NULL,
  PRIMARY KEY (input)
);

-- Each reference that a party has used, so that it takes effect once.
CREATE TABLE request (
  party TEXT NOT NULL,
  reference TEXT NOT NULL,
  kind TEXT NOT NULL,
  fingerprint TEXT NOT NULL,
  input BIGINT NOT NULL,
  answer BIGINT,
  folio BIGINT,
  refusal_code TEXT,
  refusal_text TEXT,
  PRIMARY KEY (party, reference)
);

-- Layout files whose result has been sent.
CREATE TABLE answered_file (
  delivery TEXT NOT NULL,
  at TEXT NOT NULL,
  PRIMARY KEY (delivery)
);

-- Every message as it is sent; unsent marks those that a channel has not taken yet.
CREATE TABLE outbox (
  id ${serial} NOT NULL,
  party TEXT NOT NULL,
  number BIGINT NOT NULL,
  channel TEXT NOT NULL,
  at TEXT NOT NULL,
  type TEXT NOT NULL,
  extension TEXT NOT NULL,
  reference TEXT NOT NULL,
  repeats BIGINT,
  body TEXT NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE unsent (
  message ${serial} NOT NULL,
  recipient TEXT NOT NULL,
  via TEXT NOT NULL,
  pending BIGINT NOT NULL,
  PRIMARY KEY (message)
);

-- What a person has to look at.
CREATE TABLE exception (
  id ${serial} NOT NULL,
  raised_at TEXT NOT NULL,
  subject TEXT NOT NULL,
  input BIGINT,
  detail TEXT NOT NULL,
  resolution_at TEXT,
  resolution_author TEXT,
  resolution_note TEXT,
  open BIGINT NOT NULL,
  PRIMARY KEY (id)
);
CREATE INDEX exception_open ON exception (id) WHERE open = 1;

-- The named accounts, which record each operation gross. Rows are only ever added.
CREATE TABLE posting (
  id ${serial} NOT NULL,
  booking BIGINT NOT NULL,
  entry BIGINT NOT NULL,
  at TEXT NOT NULL,
  cause TEXT NOT NULL,
  folio BIGINT NOT NULL,
  reference TEXT NOT NULL,
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  amount BIGINT NOT NULL,
  PRIMARY KEY (id)
);

-- The controlled accounts, which record the net of each booking. Rows are only ever added.
CREATE TABLE net_posting (
  id ${serial} NOT NULL,
  booking BIGINT NOT NULL,
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  amount BIGINT NOT NULL,
  PRIMARY KEY (id)
);

-- Every balance that is not zero.
CREATE TABLE balance (
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  amount BIGINT NOT NULL,
  PRIMARY KEY (account, asset)
);

-- What each member's last cash statement closed with.
CREATE TABLE stated_balance (
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  amount BIGINT NOT NULL,
  PRIMARY KEY (account, asset)
);

-- Accepted instructions. A refused one is in request and input.
CREATE TABLE instruction (
  folio ${serial} NOT NULL,
  member TEXT NOT NULL,
  route TEXT NOT NULL,
  contra_account TEXT,
  channel TEXT NOT NULL,
  standard TEXT NOT NULL,
  received_at TEXT NOT NULL,
  input BIGINT NOT NULL,
  reference TEXT NOT NULL,
  movement TEXT NOT NULL,
  account TEXT NOT NULL,
  transaction_type TEXT NOT NULL,
  isin TEXT,
  tv TEXT,
  emisora TEXT,
  serie TEXT,
  cupon TEXT,
  quantity_kind TEXT NOT NULL,
  quantity_value TEXT NOT NULL,
  amount_currency TEXT,
  amount_minor BIGINT,
  trade_date TEXT,
  settlement_date TEXT NOT NULL,
  place TEXT NOT NULL,
  agent_bic TEXT,
  agent_scheme TEXT,
  agent_code TEXT,
  agent_name TEXT,
  agent_account TEXT,
  custodian_bic TEXT,
  custodian_scheme TEXT,
  custodian_code TEXT,
  custodian_name TEXT,
  custodian_account TEXT,
  client_bic TEXT,
  client_scheme TEXT,
  client_code TEXT,
  client_name TEXT,
  client_account TEXT,
  held BIGINT NOT NULL,
  partial BIGINT,
  priority BIGINT NOT NULL,
  narrative TEXT,
  titles BIGINT NOT NULL,
  settled_titles BIGINT NOT NULL,
  settled_cash BIGINT NOT NULL,
  parts BIGINT NOT NULL,
  counterpart BIGINT,
  nearest BIGINT,
  allege_at TEXT,
  status TEXT NOT NULL,
  reason_code TEXT,
  reason_text TEXT,
  finished BIGINT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX instruction_open ON instruction (folio) WHERE open = 1;

-- When the next cycle runs, and what each cycle did.
CREATE TABLE cycle_schedule (
  id ${serial} NOT NULL,
  next TEXT NOT NULL,
  stirred BIGINT NOT NULL,
  trades BIGINT NOT NULL,
  centavos BIGINT NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE cycle (
  number ${serial} NOT NULL,
  at TEXT NOT NULL,
  queued BIGINT NOT NULL,
  whole BIGINT NOT NULL,
  in_part BIGINT NOT NULL,
  settled BIGINT NOT NULL,
  pending BIGINT NOT NULL,
  fallback TEXT,
  PRIMARY KEY (number)
);

-- Withdrawals, transfers between members, and sweeps.
CREATE TABLE payment (
  folio ${serial} NOT NULL,
  kind TEXT NOT NULL,
  member TEXT NOT NULL,
  reference TEXT NOT NULL,
  channel TEXT NOT NULL,
  standard TEXT NOT NULL,
  day TEXT NOT NULL,
  amount_currency TEXT NOT NULL,
  amount_minor BIGINT NOT NULL,
  beneficiary TEXT NOT NULL,
  rail TEXT,
  status TEXT NOT NULL,
  reason_code TEXT,
  reason_text TEXT,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX payment_open ON payment (folio) WHERE open = 1;

-- Suspensions of SPEI that are in force.
CREATE TABLE suspension (
  scope TEXT NOT NULL,
  in_force BIGINT NOT NULL,
  PRIMARY KEY (scope)
);

-- The peaks trust.
CREATE TABLE trust_contribution (
  member TEXT NOT NULL,
  centavos BIGINT NOT NULL,
  PRIMARY KEY (member)
);

CREATE TABLE trust_cover (
  folio ${serial} NOT NULL,
  member TEXT NOT NULL,
  at TEXT NOT NULL,
  centavos BIGINT NOT NULL,
  repaid BIGINT NOT NULL,
  due_on TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX trust_cover_open ON trust_cover (folio) WHERE open = 1;

-- What is special about a security abroad.
CREATE TABLE treatment (
  isin TEXT NOT NULL,
  duty TEXT,
  realignment TEXT,
  realign_at TEXT,
  crest_indirect BIGINT,
  PRIMARY KEY (isin)
);

-- Each cross-border instruction's life at the custodian.
CREATE TABLE custodian_order (
  folio ${serial} NOT NULL,
  duty_percent TEXT,
  realignment TEXT,
  ordered_at TEXT,
  matched_at TEXT,
  seen_unmatched BIGINT NOT NULL,
  last_status TEXT NOT NULL,
  cancellation TEXT,
  events BIGINT NOT NULL,
  PRIMARY KEY (folio)
);

CREATE TABLE order_event (
  folio BIGINT NOT NULL,
  number BIGINT NOT NULL,
  date TEXT NOT NULL,
  kind TEXT NOT NULL,
  titles BIGINT NOT NULL,
  earlier BIGINT,
  reason TEXT,
  PRIMARY KEY (folio, number)
);

CREATE TABLE custodian_request (
  reference TEXT NOT NULL,
  folio BIGINT NOT NULL,
  asked TEXT,
  reply_channel TEXT NOT NULL,
  reply_standard TEXT NOT NULL,
  previous_held BIGINT,
  previous_partial BIGINT,
  previous_priority BIGINT,
  PRIMARY KEY (reference)
);

-- Received titles that wait in transit for their duty or realignment.
CREATE TABLE held_position (
  folio ${serial} NOT NULL,
  transit TEXT NOT NULL,
  isin TEXT NOT NULL,
  titles BIGINT NOT NULL,
  until TEXT NOT NULL,
  awaits_duty BIGINT NOT NULL,
  awaits_realignment BIGINT NOT NULL,
  PRIMARY KEY (folio)
);

CREATE TABLE stamp_duty (
  folio ${serial} NOT NULL,
  matched_on TEXT NOT NULL,
  percent TEXT NOT NULL,
  charge BIGINT,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX stamp_duty_open ON stamp_duty (folio) WHERE open = 1;

CREATE TABLE realignment (
  folio ${serial} NOT NULL,
  titles BIGINT NOT NULL,
  starts_at TEXT NOT NULL,
  stage TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX realignment_open ON realignment (folio) WHERE open = 1;

-- Foreign cash: where it is paid, what is set aside, what is owed and what was paid out.
CREATE TABLE standing_instruction (
  account TEXT NOT NULL,
  asset TEXT NOT NULL,
  beneficiary_bank TEXT,
  beneficiary_account TEXT,
  beneficiary_name TEXT,
  beneficiary_intermediary TEXT,
  PRIMARY KEY (account, asset)
);

CREATE TABLE earmark (
  folio BIGINT NOT NULL,
  currency TEXT NOT NULL,
  member TEXT NOT NULL,
  minor BIGINT NOT NULL,
  PRIMARY KEY (folio, currency)
);

CREATE TABLE charge (
  folio ${serial} NOT NULL,
  member TEXT NOT NULL,
  kind TEXT NOT NULL,
  instruction BIGINT,
  amount_currency TEXT NOT NULL,
  amount_minor BIGINT NOT NULL,
  paid BIGINT NOT NULL,
  due_on TEXT NOT NULL,
  description TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX charge_open ON charge (folio) WHERE open = 1;

CREATE TABLE remittance (
  folio ${serial} NOT NULL,
  member TEXT NOT NULL,
  day TEXT NOT NULL,
  amount_currency TEXT NOT NULL,
  amount_minor BIGINT NOT NULL,
  beneficiary_bank TEXT NOT NULL,
  beneficiary_account TEXT NOT NULL,
  beneficiary_name TEXT NOT NULL,
  beneficiary_intermediary TEXT,
  stage TEXT NOT NULL,
  PRIMARY KEY (folio)
);

-- The reconciliation of the omnibus account.
CREATE TABLE omnibus_flow (
  date TEXT NOT NULL,
  isin TEXT NOT NULL,
  titles BIGINT NOT NULL,
  PRIMARY KEY (date, isin)
);

CREATE TABLE stated_line (
  date TEXT NOT NULL,
  page BIGINT NOT NULL,
  line BIGINT NOT NULL,
  last BIGINT NOT NULL,
  holding_isin TEXT,
  holding_quantity_kind TEXT,
  holding_quantity_value TEXT,
  waiting BIGINT NOT NULL,
  PRIMARY KEY (date, page, line)
);

CREATE TABLE comparison (
  date TEXT NOT NULL,
  isin TEXT NOT NULL,
  custodian TEXT NOT NULL,
  books BIGINT NOT NULL,
  PRIMARY KEY (date, isin)
);

-- CSDR penalties, in euro cents.
CREATE TABLE penalty (
  date TEXT NOT NULL,
  folio BIGINT NOT NULL,
  member TEXT NOT NULL,
  reference TEXT NOT NULL,
  isin TEXT NOT NULL,
  type TEXT NOT NULL,
  payer TEXT NOT NULL,
  titles BIGINT NOT NULL,
  price TEXT,
  currency TEXT NOT NULL,
  per_euro TEXT,
  member_rate TEXT,
  counterparty_rate TEXT,
  cents BIGINT,
  missing TEXT,
  custodian_debit BIGINT,
  custodian_credit BIGINT,
  billed BIGINT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (date, folio)
);
CREATE INDEX penalty_open ON penalty (date, folio) WHERE open = 1;

CREATE TABLE penalty_bill (
  folio ${serial} NOT NULL,
  member TEXT NOT NULL,
  month TEXT NOT NULL,
  cents BIGINT NOT NULL,
  reported_on TEXT NOT NULL,
  due_on TEXT NOT NULL,
  awaits_payment BIGINT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX penalty_bill_open ON penalty_bill (folio) WHERE open = 1;

CREATE TABLE fail_cost (
  folio ${serial} NOT NULL,
  member TEXT NOT NULL,
  reference TEXT NOT NULL,
  isin TEXT NOT NULL,
  settlement_date TEXT NOT NULL,
  priced_on TEXT NOT NULL,
  payer TEXT NOT NULL,
  titles BIGINT NOT NULL,
  price TEXT,
  currency TEXT NOT NULL,
  per_euro TEXT,
  member_rate TEXT,
  counterparty_rate TEXT,
  cents BIGINT,
  missing TEXT,
  PRIMARY KEY (folio)
);
