-- How a party's messages are to reach it. Without a row they are in no envelope, and unsigned.
CREATE TABLE party_options (
  party TEXT NOT NULL,
  envelope TEXT NOT NULL,
  signature TEXT NOT NULL,
  PRIMARY KEY (party)
);
