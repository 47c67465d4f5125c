-- Each check is one query, and each row that it returns is a fault. Cash is in minor units.

-- check: no posting is missing
WITH numbered AS (
  SELECT 'posting' AS series, id FROM posting
  UNION ALL SELECT 'net-posting', id FROM net_posting
  UNION ALL SELECT name, last + 1 FROM counter WHERE name IN ('posting', 'net-posting')),
stepped AS (
  SELECT series, id, LAG(id, 1, 0) OVER (PARTITION BY series ORDER BY id) AS previous FROM numbered)
SELECT series || ' ' || (previous + 1) || CASE WHEN id = previous THEN ' follows one that the books never made' ELSE ' is missing' END
FROM stepped WHERE id <> previous + 1;

-- check: every entry balances
SELECT 'entry ' || entry || ' (postings ' || MIN(id) || ' to ' || MAX(id) || ', folio ' || MIN(folio) || ') is off by '
  || SUM(amount) || ' in ' || asset
FROM posting GROUP BY entry, asset HAVING SUM(amount) <> 0;

-- check: named and controlled accounts agree
SELECT 'booking ' || booking || ', ' || asset || ' in ' || account || ': the named account moved ' || SUM(gross)
  || ' and the controlled account ' || SUM(net)
FROM (SELECT booking, account, asset, amount AS gross, 0 AS net FROM posting
  UNION ALL SELECT booking, account, asset, 0, amount FROM net_posting) lines
GROUP BY booking, account, asset HAVING SUM(gross) <> SUM(net);

-- check: every balance is the sum of its postings
SELECT asset || ' in ' || account || ': the balance is ' || SUM(held) || ' and the postings add up to ' || SUM(posted)
FROM (SELECT account, asset, amount AS held, 0 AS posted FROM balance
  UNION ALL SELECT account, asset, 0, amount FROM posting) lines
GROUP BY account, asset HAVING SUM(held) <> SUM(posted);

-- check: no holder was ever overdrawn or short
SELECT asset || ' in ' || account || ' fell to ' || running || ' in booking ' || booking
FROM (SELECT booking, account, asset, SUM(amount) OVER (PARTITION BY account, asset ORDER BY id) AS running
  FROM net_posting WHERE account NOT IN ('vault', 'omnibus', 'spei', 'siac', 'trustee', 'banxico') AND account NOT LIKE 'owed/%') lines
WHERE running < 0;

-- check: instructions show what was booked for them
SELECT 'instruction ' || i.reference || ' of ' || i.member || ' (folio ' || i.folio || ') shows ' || i.settled_titles
  || ' titles and ' || i.settled_cash || ' in cash, and its postings ' || COALESCE(p.titles, 0) || ' and ' || COALESCE(p.cash, 0)
FROM instruction i LEFT JOIN (
  SELECT folio, MAX(titles) AS titles, MAX(cash) AS cash FROM (
    SELECT folio,
      CASE WHEN LENGTH(asset) > 3 THEN ABS(SUM(amount)) ELSE 0 END AS titles,
      CASE WHEN LENGTH(asset) = 3 THEN ABS(SUM(amount)) ELSE 0 END AS cash
    FROM posting WHERE cause IN ('settlement', 'reversal')
      AND (account = 'omnibus' OR folio NOT IN (SELECT folio FROM posting WHERE cause = 'reversal'))
    GROUP BY folio, account, asset) ends
  GROUP BY folio) p ON p.folio = i.folio
WHERE i.settled_titles <> COALESCE(p.titles, 0) OR i.settled_cash <> COALESCE(p.cash, 0);

-- check: transit accounts hold what is on its way abroad, held on arrival or blocked for an event
SELECT asset || ' in ' || account || ': ' || SUM(held) || ' are frozen, and open instructions and events account for ' || SUM(due)
FROM (SELECT account, asset, amount AS held, 0 AS due FROM balance WHERE account LIKE '_____0030' OR account LIKE '_____0031'
  UNION ALL SELECT contra_account, isin, 0, titles - settled_titles FROM instruction
  WHERE open = 1 AND route = 'cross-border' AND movement = 'deliver'
  UNION ALL SELECT transit, isin, 0, titles FROM event_block
  UNION ALL SELECT transit, isin, 0, titles FROM held_position) lines
GROUP BY account, asset HAVING SUM(held) <> SUM(due);

-- check: the omnibus account and the vault equal the members' positions
SELECT isin || ': members hold ' || positions || ', and the ' || keeper || ' account ' || kept
FROM (SELECT s.isin, CASE s.vault WHEN 'local' THEN 'vault' ELSE 'omnibus' END AS keeper,
    SUM(CASE WHEN b.account IN ('vault', 'omnibus') THEN 0 ELSE b.amount END) AS positions,
    SUM(CASE WHEN b.account = CASE s.vault WHEN 'local' THEN 'vault' ELSE 'omnibus' END THEN -b.amount ELSE 0 END) AS kept
  FROM security s JOIN balance b ON b.asset = s.isin GROUP BY s.isin, s.vault) totals
WHERE positions <> kept;

-- check: Banco de Mexico holds the titles of the open intraday repos, and has lent what they owe
SELECT asset || ' in ' || account || ': the balance is ' || SUM(booked) || ', and intraday repos account for ' || SUM(due)
FROM (SELECT account, asset, amount AS booked, 0 AS due FROM balance WHERE account LIKE 'rsp/%' OR account = 'banxico'
  UNION ALL SELECT 'rsp/' || account, isin, 0, held FROM rsp
  UNION ALL SELECT 'banxico', 'MXN', 0, -owed FROM rsp) lines
GROUP BY account, asset HAVING SUM(booked) <> SUM(due);

-- check: each member owes on intraday repos what it was lent and has not repaid
SELECT 'member ' || member || ' was lent ' || SUM(lent) || ' net, and its intraday repos owe ' || SUM(owed)
FROM (SELECT account AS member, amount AS lent, 0 AS owed FROM posting WHERE cause = 'rsp' AND asset = 'MXN' AND account <> 'banxico'
  UNION ALL SELECT SUBSTR(account, 1, 5), 0, owed FROM rsp) lines
GROUP BY member HAVING SUM(lent) <> SUM(owed);

-- check: outgoing pesos and the peaks trust are accounted for
SELECT 'the ' || account || ' account holds ' || held || ', and its records account for ' || due
FROM (SELECT account, due, COALESCE((SELECT amount FROM balance b WHERE b.account = dues.account AND asset = 'MXN'), 0) AS held
  FROM (SELECT 'outgoing' AS account, COALESCE(SUM(amount_minor), 0) AS due FROM payment WHERE open = 1
    UNION ALL SELECT 'peaks-trust', (SELECT COALESCE(SUM(centavos), 0) FROM trust_contribution)
      - (SELECT COALESCE(SUM(centavos - repaid), 0) FROM trust_cover)) dues) totals
WHERE held <> due;

-- check: members hold the foreign cash that is set aside for their folios
SELECT 'member ' || member || ' has ' || SUM(minor) || ' of ' || currency || ' set aside, and holds ' || COALESCE(MAX(amount), 0)
FROM earmark LEFT JOIN balance ON account = member AND asset = currency
GROUP BY member, currency HAVING SUM(minor) > COALESCE(MAX(amount), 0);

-- check: titles that accounts owe are on record
SELECT 'account ' || account || ' is shown as owing ' || SUM(shown) || ' of ' || asset || ', and its postings give ' || SUM(posted)
FROM (SELECT account, asset, titles AS shown, 0 AS posted FROM title_debt
  UNION ALL SELECT SUBSTR(account, 6), asset, 0, -amount FROM balance WHERE account LIKE 'owed/%') lines
GROUP BY account, asset HAVING SUM(shown) <> SUM(posted);

-- check: no more funding was booked than the custodian credited
SELECT 'credit ' || reference || ' is of ' || amount_minor || ' in ' || amount_currency || ', and ' || booked || ' of it is booked'
FROM custodian_cash WHERE booked < 0 OR (booked > 0 AND (booked > amount_minor OR state = 'awaiting-value-date'))
UNION ALL
SELECT 'members were funded ' || SUM(posted) || ' in ' || asset || ', and the credits of the custodian account for ' || SUM(credited)
FROM (SELECT amount_currency AS asset, booked AS credited, 0 AS posted FROM custodian_cash
  UNION ALL SELECT asset, 0, -amount FROM posting WHERE cause = 'deposit' AND account = 'omnibus') lines
GROUP BY asset HAVING SUM(posted) <> SUM(credited);

-- check: only the custodian's penalties were billed or paid
SELECT 'the penalty of folio ' || folio || ' on ' || date || ' is billed at ' || billed || ', and the custodian has confirmed ' || confirmed
FROM (SELECT folio, date, billed, open, COALESCE(custodian_credit, custodian_debit) AS reported,
    CASE WHEN COALESCE(custodian_credit, custodian_debit) IS NULL THEN billed_estimate
      ELSE COALESCE(custodian_credit, 0) - COALESCE(custodian_debit, 0) END AS confirmed FROM penalty) days
WHERE billed <> confirmed AND (open = 0 OR reported IS NULL)
UNION ALL
SELECT 'the monthly nets of member ' || member || ' add up to ' || SUM(net) || ', and its billed penalties to ' || SUM(billed)
FROM (SELECT member, cents AS net, 0 AS billed FROM penalty_bill UNION ALL SELECT member, 0, billed FROM penalty) lines
GROUP BY member HAVING SUM(net) <> SUM(billed)
UNION ALL
SELECT 'the monthly net under folio ' || b.folio || ' is ' || b.cents || ', and ' || SUM(p.amount) || ' was paid'
FROM posting p JOIN penalty_bill b ON b.folio = p.folio AND b.member = p.account
WHERE p.cause = 'charge' AND b.cents >= 0 GROUP BY b.folio, b.cents HAVING SUM(p.amount) > b.cents;

-- check: each repo is for what opened, and shows what has closed
SELECT 'repo ' || r.folio || ' is for ' || r.titles || ' titles and ' || r.price || ' in cash, and its opening leg settled '
  || i.settled_titles || ' and ' || i.settled_cash
FROM repo r JOIN instruction i ON i.folio = r.folio
WHERE r.state <> 'matched' AND (r.titles <> i.settled_titles OR r.price <> i.settled_cash)
UNION ALL
SELECT 'repo ' || r.folio || ' is ' || r.state || ' with ' || COALESCE(r.closing_returned_titles, 0) || ' titles and '
  || COALESCE(r.closing_repaid, 0) || ' in cash back, and its closing legs settled ' || COALESCE(c.titles, 0) || ' and ' || COALESCE(c.cash, 0)
FROM repo r JOIN instruction i ON i.folio = r.folio LEFT JOIN (
  SELECT member, repo_opening, SUM(titles) AS titles, SUM(cash) AS cash FROM (
    SELECT member, repo_opening, settled_titles AS titles, settled_cash AS cash FROM instruction
    WHERE repo_opening IS NOT NULL AND movement = 'receive' AND open = 0
    UNION ALL SELECT o.member, o.reference, 0, p.amount FROM posting p JOIN instruction o ON o.folio = p.folio
    WHERE p.cause = 'adjustment' AND p.amount > 0) legs
  GROUP BY member, repo_opening) c
  ON c.member = i.member AND c.repo_opening = i.reference
WHERE COALESCE(r.closing_returned_titles, 0) <> COALESCE(c.titles, 0) OR COALESCE(r.closing_repaid, 0) <> COALESCE(c.cash, 0)
  OR (r.state = 'closed'
    AND (COALESCE(c.titles, 0) <> r.titles + r.adjusted_titles OR COALESCE(c.cash, 0) <> r.closing_amount - r.adjusted_cash))
UNION ALL
SELECT 'instruction ' || reference || ' of ' || member || ' (folio ' || folio || ') opens a repo that is not kept'
FROM instruction WHERE repo_maturity IS NOT NULL AND repo_opening IS NULL AND movement = 'deliver' AND counterpart IS NOT NULL
  AND folio NOT IN (SELECT folio FROM repo);

-- check: collateral moved as its orders say, and what was reused is still owed
SELECT 'collateral order ' || m.folio || ' is ' || m.status || ' for ' || m.quantity || ' of ' || m.asset || ', and its postings moved '
  || COALESCE(CASE m.kind WHEN 'delivery' THEN p.gained ELSE p.moved END, 0)
FROM collateral_move m LEFT JOIN (
  SELECT folio, SUM(amount) AS gained, SUM(CASE WHEN account LIKE '%/%/%' THEN 0 ELSE amount END) AS moved
  FROM posting WHERE cause = 'collateral' AND amount > 0 GROUP BY folio) p ON p.folio = m.folio
WHERE COALESCE(CASE m.kind WHEN 'delivery' THEN p.gained ELSE p.moved END, 0)
  <> CASE WHEN m.status = 'settled' AND m.kind <> 'set-off' THEN m.quantity ELSE 0 END
UNION ALL
SELECT asset || ' in transferred/' || pair || ': ' || SUM(owed) || ' are shown as reused, and the postings give ' || SUM(taken)
FROM (SELECT SUBSTR(account, 13) AS pair, asset, titles AS owed, 0 AS taken FROM collateral_reused
  UNION ALL SELECT m.giver || '/' || m.holder, p.asset, 0, -p.amount FROM posting p JOIN collateral_move m ON m.folio = p.folio
  WHERE p.cause = 'collateral' AND p.account LIKE '%/%/%' AND (m.kind = 'reuse' OR (m.kind = 'release' AND p.amount > 0))
  UNION ALL SELECT giver || '/' || holder, asset, 0, -quantity FROM collateral_move WHERE kind = 'set-off'
  UNION ALL SELECT creditor || '/' || debtor, asset, 0, quantity FROM repo_adjustment WHERE effect = 'collateral'
  UNION ALL SELECT SUBSTR(account, LENGTH(account) - 18), asset, 0, -amount FROM posting
  WHERE cause = 'adjustment' AND account LIKE '%/%/%') lines
GROUP BY pair, asset HAVING SUM(owed) <> SUM(taken);

-- check: what events added to a repo is in its closing leg or in a compensation
SELECT 'repo ' || repo || ' was adjusted by ' || SUM(adjusted) || ' in ' || asset || ', and its closing leg and compensations by ' || SUM(carried)
FROM (SELECT repo, CASE LENGTH(asset) WHEN 3 THEN asset ELSE 'titles' END AS asset,
    CASE kind WHEN 'repo' THEN quantity ELSE -quantity END AS adjusted, 0 AS carried FROM repo_adjustment WHERE repo IS NOT NULL
  UNION ALL SELECT repo, CASE LENGTH(asset) WHEN 3 THEN asset ELSE 'titles' END, 0,
    CASE kind WHEN 'repo' THEN quantity ELSE -quantity END FROM compensation WHERE repo IS NOT NULL
  UNION ALL SELECT folio, 'titles', 0, adjusted_titles FROM repo WHERE adjusted_titles <> 0
  UNION ALL SELECT folio, 'MXN', 0, adjusted_cash FROM repo WHERE adjusted_cash <> 0) lines
GROUP BY repo, asset HAVING SUM(adjusted) <> SUM(carried);

-- check: compensations show what was paid and set aside for them
SELECT 'compensation ' || c.folio || ' is ' || c.state || ' for ' || c.quantity || ' of ' || c.asset || ' with ' || c.set_aside
  || ' set aside, and its postings paid ' || COALESCE(p.paid, 0) || ' and set aside ' || COALESCE(p.kept, 0)
FROM compensation c LEFT JOIN (
  SELECT folio, SUM(CASE WHEN kept = 0 THEN gained ELSE 0 END) AS paid, SUM(kept) AS kept FROM (
    SELECT folio, MAX(amount) AS gained, SUM(CASE account WHEN 'repo-income' THEN amount ELSE 0 END) AS kept
    FROM posting WHERE cause = 'adjustment' GROUP BY folio, entry) entries
  GROUP BY folio) p ON p.folio = c.folio
WHERE COALESCE(p.paid, 0) <> CASE c.state WHEN 'paid' THEN c.quantity ELSE 0 END OR COALESCE(p.kept, 0) <> c.set_aside;

-- check: each member's cash with the trustee is available or given as collateral
SELECT 'member ' || member || ' has ' || SUM(held) || ' in the books, and the trustee has reported ' || SUM(reported)
FROM (SELECT member, 0 AS held, amount AS reported FROM collateral_trust_movement
  UNION ALL SELECT SUBSTR(account, 12), amount, 0 FROM balance WHERE account LIKE 'trust-cash/%'
  UNION ALL SELECT SUBSTR(account, 9, 5), amount, 0 FROM balance WHERE account LIKE 'pledged/%' AND asset = 'MXN') lines
GROUP BY member HAVING SUM(held) <> SUM(reported);

-- check: each exposure is the sum of its repos and collateral
SELECT 'valuation ' || v.id || ' of ' || v.date || ' shows ' || v.margin_exposure || ', and its lines add up to '
  || (v.margin_adjustment + COALESCE(SUM(CASE l.claimant WHEN v.pair_first THEN l.exposure ELSE -l.exposure END), 0))
FROM valuation v LEFT JOIN valuation_line l ON l.valuation = v.id WHERE v.state <> 'stopped'
GROUP BY v.id, v.date, v.margin_exposure, v.margin_adjustment
HAVING v.margin_exposure <> v.margin_adjustment + COALESCE(SUM(CASE l.claimant WHEN v.pair_first THEN l.exposure ELSE -l.exposure END), 0);

-- check: what an event distributed is what it received
SELECT 'distribution ' || d.id || ' of event ' || d.event || ' is of ' || d.amount || ' in ' || d.asset || ' and ' || d.tax
  || ' in tax, and its holders have ' || COALESCE(a.amount, 0) || ' and ' || COALESCE(a.tax, 0)
FROM distribution d LEFT JOIN (
  SELECT distribution, SUM(amount) AS amount, SUM(tax) AS tax FROM award GROUP BY distribution) a ON a.distribution = d.id
WHERE d.state IN ('estimated', 'booked', 'reversed', 'reversal') AND (d.amount <> COALESCE(a.amount, 0) OR d.tax <> COALESCE(a.tax, 0));

-- check: holders were booked what they were awarded
SELECT 'event ' || event || ' awarded ' || SUM(awarded) || ' of ' || asset || ' to ' || holder || ', and its postings moved ' || SUM(posted)
FROM (SELECT d.event, d.asset, CASE WHEN LENGTH(d.asset) = 3 THEN SUBSTR(a.account, 1, 5) ELSE a.account END AS holder,
    a.amount AS awarded, 0 AS posted
  FROM award a JOIN distribution d ON d.id = a.distribution
  WHERE d.state <> 'dropped' AND (LENGTH(d.asset) > 3 OR a.amount > 0)
  UNION ALL SELECT folio, asset, CASE WHEN account LIKE 'pledged/%' THEN SUBSTR(account, 9, 9)
    WHEN account LIKE 'rsp/%' THEN SUBSTR(account, 5, 9)
    WHEN account LIKE 'transferred/%' THEN SUBSTR(account, 23, 9) ELSE account END, 0, amount
  FROM posting WHERE cause = 'entitlement' AND account NOT IN ('vault', 'omnibus', 'issuers', 'withheld-tax')) lines
GROUP BY event, asset, holder HAVING SUM(awarded) <> SUM(posted);

-- check: no event has paid out more than the custodian confirmed
SELECT 'event ' || d.event || ' paid out ' || SUM(a.amount) || ' of ' || d.asset || ' on the confirmation ' || d.reference
  || ', and the custodian confirmed ' || COALESCE(c.credited, 0)
FROM distribution d JOIN award a ON a.distribution = d.id JOIN event e ON e.folio = d.event
  LEFT JOIN event_confirmed c ON c.event = d.event AND c.reference = d.reference AND c.asset = d.asset
WHERE e.agent IS NULL AND d.state = 'booked' AND d.amount > 0
  AND (d.kind NOT IN ('claim', 'tax-refund') OR (c.event IS NOT NULL
    AND NOT EXISTS (SELECT 1 FROM request r WHERE r.party = 'operator' AND r.reference = d.reference)))
  AND NOT (LENGTH(d.asset) > 3 AND e.type IN ('SPLF', 'SPLR') AND e.participation = 'mand')
GROUP BY d.event, d.reference, d.asset, c.credited HAVING SUM(a.amount) > COALESCE(c.credited, 0);

-- check: tax is refunded to its claimant, once, and no more than was granted
SELECT 'event ' || event || ' refunded ' || SUM(paid) || ' of ' || asset || ' in tax to account ' || account || ', whose reclaims were granted '
  || SUM(granted)
FROM (SELECT d.event, d.asset, a.account, a.amount AS paid, 0 AS granted FROM award a JOIN distribution d ON d.id = a.distribution
  WHERE d.kind = 'tax-refund' AND d.state = 'booked'
  UNION ALL SELECT event, amount_currency, account, 0, refund FROM reclaim WHERE state = 'decided' AND refund <= amount_minor) lines
GROUP BY event, asset, account HAVING SUM(paid) <> SUM(granted);

-- check: each account's share of a foreign event is for the titles that it held or elected
WITH elected AS (SELECT event, account, option, SUM(titles) AS titles FROM election GROUP BY event, account, option),
entitled AS (
  SELECT d.event, d.id, a.account, a.basis, COALESCE(x.titles, 0)
    + CASE WHEN e.participation = 'mand' OR o.by_default = 1 THEN COALESCE(h.titles, 0) ELSE 0 END AS titles
  FROM distribution d JOIN event e ON e.folio = d.event JOIN award a ON a.distribution = d.id
    LEFT JOIN event_option o ON o.event = d.event AND o.place = d.option
    LEFT JOIN event_holder h ON h.event = d.event AND h.account = a.account
    LEFT JOIN elected x ON x.event = d.event AND x.account = a.account AND (x.option = d.option OR d.stated_elections IS NOT NULL)
  WHERE e.agent IS NULL AND d.state = 'booked' AND d.kind IN ('cash', 'titles-in', 'titles-out') AND a.basis > 0
    AND d.event NOT IN (SELECT event FROM event_record_date WHERE outdated = 1))
SELECT 'distribution ' || id || ' of event ' || event || ' is for ' || basis || ' titles of account ' || account || ', which held or elected '
  || titles
FROM entitled WHERE basis > titles;

-- check: each account's share of a foreign event is in proportion to its titles, within rounding
SELECT 'distribution ' || id || ' of event ' || event || ' gives account ' || account || ' ' || amount || ' of ' || total || ' in ' || asset
  || ', for ' || basis || ' of ' || all_titles || ' titles'
FROM (SELECT d.event, d.id, d.asset, d.amount AS total, a.account, a.amount, a.basis, SUM(a.basis) OVER (PARTITION BY d.id) AS all_titles
  FROM distribution d JOIN event e ON e.folio = d.event JOIN award a ON a.distribution = d.id
  WHERE e.agent IS NULL AND d.state = 'booked' AND (d.kind IN ('titles-in', 'titles-out')
    OR (d.kind = 'cash' AND d.event NOT IN (SELECT event FROM declaration)))) shares
WHERE all_titles > 0 AND ABS(amount - CAST(total AS DOUBLE PRECISION) * basis / all_titles)
  > CASE WHEN LENGTH(asset) = 3 THEN 1.1 ELSE 2.1 END;

-- check: retained cash is accounted for
SELECT 'the retained account holds ' || SUM(held) || ' of ' || asset || ', and clawbacks account for ' || SUM(due)
FROM (SELECT asset, amount AS held, 0 AS due FROM balance WHERE account = 'retained'
  UNION ALL SELECT currency, 0, minor FROM retained_cash) lines
GROUP BY asset HAVING SUM(held) <> SUM(due);

-- check: issuers' funds and withheld tax are accounted for
SELECT 'event ' || event || ' shows ' || SUM(shown) || ' of ' || asset || ' in ' || account || ', and its postings ' || SUM(posted)
FROM (SELECT event, asset, 'issuers' AS account, funds AS shown, 0 AS posted FROM obligation
  UNION ALL SELECT d.event, d.asset, 'withheld-tax', d.tax, 0 FROM distribution d JOIN obligation o ON o.event = d.event
  UNION ALL SELECT folio, asset, account, 0, amount FROM posting
  WHERE account = 'issuers' OR (account = 'withheld-tax' AND cause = 'entitlement')) lines
GROUP BY event, asset, account HAVING SUM(shown) <> SUM(posted);

-- check: issuers' deposits and subscribers' cash are accounted for
SELECT 'the ' || account || ' account holds ' || held || ', and its records account for ' || due
FROM (SELECT account, due, COALESCE((SELECT amount FROM balance b WHERE b.account = dues.account AND asset = 'MXN'), 0) AS held
  FROM (SELECT 'issuer-deposits' AS account, COALESCE(SUM(unused), 0) AS due FROM issuer_deposit
    UNION ALL SELECT 'subscriptions', COALESCE(SUM(centavos), 0) FROM subscription WHERE open = 1) dues) totals
WHERE held <> due;

-- check: cash that the custodian took back is clawed back, and never above what was paid
SELECT 'event ' || event || ' took ' || SUM(taken) || ' of ' || asset || ' back from member ' || member || ', who was paid ' || SUM(paid)
  || ' and charged ' || SUM(charged)
FROM (SELECT d.event, d.asset, SUBSTR(a.account, 1, 5) AS member, CASE WHEN a.amount > 0 THEN a.amount ELSE 0 END AS paid,
    CASE WHEN a.amount < 0 AND (d.kind = 'clawback' OR d.state = 'reversal') THEN -a.amount ELSE 0 END AS taken, 0 AS charged
  FROM award a JOIN distribution d ON d.id = a.distribution WHERE LENGTH(d.asset) = 3
  UNION ALL SELECT event, amount_currency, member, 0, 0, amount_minor FROM clawback
  UNION ALL SELECT event, 'MXN', member, 0, 0, centavos FROM recovery) lines
GROUP BY event, asset, member HAVING SUM(taken) <> SUM(charged) OR SUM(taken) > SUM(paid);

-- check: each party's messages are numbered without gaps
SELECT 'the outbox has ' || COUNT(*) || ' messages for ' || party || ', numbered up to ' || MAX(number)
FROM outbox WHERE repeats IS NULL GROUP BY party HAVING COUNT(*) <> MAX(number) OR COUNT(DISTINCT number) <> COUNT(*);
