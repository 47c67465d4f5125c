-- Where the messages go that are meant for a party's queue.
ALTER TABLE party_options ADD COLUMN channel TEXT NOT NULL DEFAULT 'queue';
