-- How much have reviewers done, and how much is left?
select count(*) as actions, count(taken_back_by) as taken_back, count(distinct reviewer) as reviewers, max(decided_at) as latest,
  (select count(*) from receipts where outcome = 'refused') as refused_requests,
  (select count(*) from mistakes where status = 'open') as open_mistakes,
  (select count(*) from audit_sample where status = 'open') as contracts_to_audit
from actions;
