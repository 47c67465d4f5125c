-- Where the messages go that are meant for a party's queue.
ALTER TABLE party_options ADD COLUMN channel TEXT NOT NULL DEFAULT 'queue';

-- A party reads its messages by number. A repeat has its original's, and is left out.
CREATE INDEX IF NOT EXISTS outbox_by_number ON outbox (party, number);
