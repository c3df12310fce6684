create view audit_estimates as
with correction as materialized (
  select c.id as contract_id, x.role
  from (select distinct contract, institution, role from corrections) x join notf_contract c on c.name = x.contract),
estimate as (
  select e.*, r.name as role, 1.0 * (e.wrong + e.missed) * a.population / e.contracts as estimated_errors,
    (select count(*) from correction x where x.contract_id <= a.newest_contract_id and x.role = coalesce(r.name, x.role)) as corrected
  from notf_audit_estimate e
  join notf_audit a on a.id = e.audit_id
  left join notf_role r on r.id = e.role_id)
select audit_id, role, precision, precision_low, precision_high, recall, recall_low, recall_high, contracts, extracted, wrong, missed,
  estimated_errors, corrected, min(1.0, corrected / estimated_errors) as mended
from estimate
order by audit_id, role;
