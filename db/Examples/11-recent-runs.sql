-- How have the last runs gone, and how long did they take?
select r.run_id, r.status, r.started_at, r.contracts, r.rank, r.false_positives + r.false_negatives as mismatches,
  r.flags, (select round(sum(seconds), 1) from run_steps s where s.run_id = r.run_id) as seconds, r.error
from runs r
order by r.run_id desc
limit 14;
