-- How a party's messages are to reach it. Without a row they are in no envelope, and unsigned.
CREATE TABLE party_options (
  party TEXT NOT NULL,
  envelope TEXT NOT NULL,
  signature TEXT NOT NULL,
  PRIMARY KEY (party)
);

-- The options under which each message was posted. Earlier ones went as they are stored.
ALTER TABLE outbox ADD COLUMN envelope TEXT NOT NULL DEFAULT 'none';
ALTER TABLE outbox ADD COLUMN signature TEXT NOT NULL DEFAULT 'none';

-- What the network has reported of our messages, and the other names that it knows them by.
CREATE TABLE transmission (
  party TEXT NOT NULL,
  reference TEXT NOT NULL,
  kind TEXT NOT NULL,
  subject TEXT NOT NULL,
  number BIGINT,
  letter BIGINT,
  status TEXT NOT NULL,
  error TEXT,
  PRIMARY KEY (party, reference)
);

CREATE TABLE transmission_alias (
  party TEXT NOT NULL,
  reference TEXT NOT NULL,
  message TEXT,
  early_status TEXT NOT NULL,
  early_error TEXT NOT NULL,
  PRIMARY KEY (party, reference)
);
