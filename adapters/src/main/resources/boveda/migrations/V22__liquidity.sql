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
