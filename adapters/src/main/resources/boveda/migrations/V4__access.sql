-- Who could log in and sign, and when. Of their material only certificates are here.
CREATE TABLE credential (
  id TEXT NOT NULL,
  party TEXT NOT NULL,
  kind TEXT NOT NULL,
  issued_at TEXT NOT NULL,
  issued_author TEXT NOT NULL,
  revoked_at TEXT,
  revoked_author TEXT,
  material TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- Each input's signature, and why it was refused if it was.
ALTER TABLE input ADD COLUMN proof_method TEXT;
ALTER TABLE input ADD COLUMN proof_credential TEXT;
ALTER TABLE input ADD COLUMN proof_digest TEXT;
ALTER TABLE input ADD COLUMN proof_signature ${bytes};
ALTER TABLE input ADD COLUMN proof_fault TEXT;

-- The audit trail: for each change and each input, a hash of it and of the hash before.
CREATE TABLE change_seal (
  id ${serial} NOT NULL,
  hash TEXT NOT NULL,
  PRIMARY KEY (id)
);

CREATE TABLE input_seal (
  id ${serial} NOT NULL,
  hash TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- The same for the postings since the seal before, under the id of the last of them.
CREATE TABLE posting_seal (
  id ${serial} NOT NULL,
  hash TEXT NOT NULL,
  PRIMARY KEY (id)
);

-- The runs of input and outbox whose texts have moved to an archive file. Rows are only ever added.
CREATE TABLE archived (
  series TEXT NOT NULL,
  first BIGINT NOT NULL,
  last BIGINT NOT NULL,
  file TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  seal TEXT NOT NULL,
  PRIMARY KEY (series, first)
);

-- In older books the chains start after what is there already.
INSERT INTO counter (name, last)
SELECT 'unsealed/' || name, last FROM counter WHERE name IN ('change', 'input');
