create view audits as
select a.id as audit_id, a.drawn_at, a.reviewer, a.seed, a.population,
  (select count(*) from notf_audit_contract where audit_id = a.id) as contracts,
  (select count(*) from notf_audit_mark where audit_id = a.id and undone_at is null) as done
from notf_audit a;
