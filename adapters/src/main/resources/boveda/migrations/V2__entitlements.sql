-- Entitlements and corporate actions. An event with no agent is the custodian's.
CREATE TABLE event (
  folio ${serial} NOT NULL,
  reference TEXT NOT NULL,
  agent TEXT,
  type TEXT NOT NULL,
  participation TEXT NOT NULL,
  isin TEXT NOT NULL,
  official TEXT,
  confirmed BIGINT NOT NULL,
  counted TEXT NOT NULL,
  ex_date TEXT,
  record_date TEXT,
  effective_date TEXT,
  payment_date TEXT,
  response_by TEXT,
  market_by TEXT,
  narrative TEXT NOT NULL,
  deadline TEXT,
  stage TEXT NOT NULL,
  fixed BIGINT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (folio)
);
CREATE INDEX event_open ON event (folio) WHERE open = 1;

-- The custodian's and the market's references for each event.
CREATE TABLE event_name (
  name TEXT NOT NULL,
  event BIGINT NOT NULL,
  PRIMARY KEY (name)
);

-- What each event offers.
CREATE TABLE event_option (
  event BIGINT NOT NULL,
  place BIGINT NOT NULL,
  number BIGINT NOT NULL,
  type TEXT NOT NULL,
  by_default BIGINT NOT NULL,
  withdrawable BIGINT NOT NULL,
  surrenders BIGINT NOT NULL,
  cash_gross_currency TEXT,
  cash_gross_per_title TEXT,
  cash_tax_percent TEXT,
  cash_total_currency TEXT,
  cash_total_minor BIGINT,
  cash_net BIGINT,
  stock_isin TEXT,
  stock_ratio_given TEXT,
  stock_ratio_held TEXT,
  price_currency TEXT,
  price_per_title TEXT,
  offered BIGINT NOT NULL,
  PRIMARY KEY (event, place)
);

-- The accounts that were told of an event, with their titles: final once the event is fixed.
CREATE TABLE event_holder (
  event BIGINT NOT NULL,
  account TEXT NOT NULL,
  titles BIGINT NOT NULL,
  PRIMARY KEY (event, account)
);

-- What is still to be done for an event at a set moment.
CREATE TABLE event_task (
  event BIGINT NOT NULL,
  task TEXT NOT NULL,
  due_at TEXT,
  PRIMARY KEY (event, task)
);

-- Titles that events keep in transit accounts.
CREATE TABLE event_block (
  holder BIGINT NOT NULL,
  account TEXT NOT NULL,
  isin TEXT NOT NULL,
  event BIGINT NOT NULL,
  transit TEXT NOT NULL,
  titles BIGINT NOT NULL,
  PRIMARY KEY (holder, account, isin)
);

-- Each asset that came for an event or was taken for it. Negative where holders give.
CREATE TABLE distribution (
  event BIGINT NOT NULL,
  id BIGINT NOT NULL,
  reference TEXT NOT NULL,
  option BIGINT NOT NULL,
  kind TEXT NOT NULL,
  asset TEXT NOT NULL,
  amount BIGINT NOT NULL,
  tax BIGINT NOT NULL,
  stated_balance BIGINT,
  stated_tax_percent TEXT,
  stated_fees BIGINT NOT NULL,
  date TEXT NOT NULL,
  state TEXT NOT NULL,
  PRIMARY KEY (event, id)
);

-- Each account's share of a distribution.
CREATE TABLE award (
  distribution BIGINT NOT NULL,
  account TEXT NOT NULL,
  basis BIGINT NOT NULL,
  amount BIGINT NOT NULL,
  tax BIGINT NOT NULL,
  fraction TEXT NOT NULL,
  advice TEXT NOT NULL,
  PRIMARY KEY (distribution, account)
);

-- The member that instructs for each domestic security.
CREATE TABLE paying_agent (
  isin TEXT NOT NULL,
  member TEXT NOT NULL,
  issuer BIGINT NOT NULL,
  PRIMARY KEY (isin)
);

-- What issuers owe for domestic events, have funded and have paid.
CREATE TABLE obligation (
  event ${serial} NOT NULL,
  kind TEXT NOT NULL,
  amount_currency TEXT,
  amount_minor BIGINT,
  per_title TEXT,
  percent TEXT,
  days BIGINT,
  factor TEXT,
  new_isin TEXT,
  ratio_given TEXT,
  ratio_held TEXT,
  account TEXT,
  differentiated BIGINT NOT NULL,
  face_value TEXT NOT NULL,
  asset TEXT NOT NULL,
  funds BIGINT NOT NULL,
  paid BIGINT NOT NULL,
  redeemed BIGINT NOT NULL,
  PRIMARY KEY (event)
);

-- What agents have set for holders in differentiated payments.
CREATE TABLE holder_amount (
  event BIGINT NOT NULL,
  account TEXT NOT NULL,
  centavos BIGINT NOT NULL,
  PRIMARY KEY (event, account)
);

-- Foreign members, with their documented treaty rates.
CREATE TABLE tax_status (
  member TEXT NOT NULL,
  country TEXT NOT NULL,
  interest_percent TEXT,
  dividend_percent TEXT,
  valid_until TEXT,
  PRIMARY KEY (member)
);

-- Members' choices in voluntary events.
CREATE TABLE election (
  event BIGINT NOT NULL,
  folio BIGINT NOT NULL,
  reference TEXT NOT NULL,
  reply_channel TEXT NOT NULL,
  reply_standard TEXT NOT NULL,
  account TEXT NOT NULL,
  option BIGINT NOT NULL,
  option_type TEXT NOT NULL,
  titles BIGINT NOT NULL,
  surrenders BIGINT NOT NULL,
  charge BIGINT,
  state TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (event, folio)
);
CREATE INDEX election_open ON election (event, folio) WHERE open = 1;

-- Final owners, as members have declared them.
CREATE TABLE declaration (
  event BIGINT NOT NULL,
  account TEXT NOT NULL,
  tax_id TEXT NOT NULL,
  name TEXT NOT NULL,
  country TEXT NOT NULL,
  address TEXT NOT NULL,
  titles BIGINT NOT NULL,
  percent TEXT,
  PRIMARY KEY (event, account, tax_id)
);

-- Foreign tax that is claimed back.
CREATE TABLE reclaim (
  event BIGINT NOT NULL,
  folio BIGINT NOT NULL,
  reference TEXT NOT NULL,
  account TEXT NOT NULL,
  amount_currency TEXT NOT NULL,
  amount_minor BIGINT NOT NULL,
  refund BIGINT NOT NULL,
  charge BIGINT,
  state TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (event, folio)
);
CREATE INDEX reclaim_open ON reclaim (event, folio) WHERE open = 1;

-- Cash that members must return. What is still owed is in the charge.
CREATE TABLE clawback (
  charge ${serial} NOT NULL,
  event BIGINT NOT NULL,
  member TEXT NOT NULL,
  amount_currency TEXT NOT NULL,
  amount_minor BIGINT NOT NULL,
  due_on TEXT NOT NULL,
  state TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (charge)
);
CREATE INDEX clawback_open ON clawback (charge) WHERE open = 1;

-- Trades that were unsettled at a record date.
CREATE TABLE market_claim (
  event BIGINT NOT NULL,
  instruction BIGINT NOT NULL,
  account TEXT NOT NULL,
  sells BIGINT NOT NULL,
  buyer TEXT,
  titles BIGINT NOT NULL,
  charge BIGINT,
  state TEXT NOT NULL,
  open BIGINT NOT NULL,
  PRIMARY KEY (event, instruction)
);
CREATE INDEX market_claim_open ON market_claim (event, instruction) WHERE open = 1;
