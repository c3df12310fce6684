create view notf_replacement as
-- Each removal in force with the row that was put in its place, whether Notf proposed that row or a reviewer chose it.
select d.flag_id, d.contract_id, d.institution_id, d.role_id,
  e.merged_institution_id as new_institution_id, e.merged_role_id as new_role_id, d.rule_id, d.probability, e.action_id,
  c.name as contract, i.name as institution, r.name as role, ni.name as new_institution, nr.name as new_role
from notf_decision d
cross join notf_decision_today e on e.id = (
  select max(x.id) from notf_decision x
  where x.contract_id = d.contract_id and x.kind = 'missing' and x.verdict = 'confirmed' and x.undone_at is null
    and (d.flag_id = coalesce(x.in_place_of, x.linked_flag_id) or +x.flag_id = d.linked_flag_id))
join notf_contract c on c.id = d.contract_id
join notf_institution i on i.id = d.institution_id
join notf_role r on r.id = d.role_id
join notf_institution ni on ni.id = e.merged_institution_id
join notf_role nr on nr.id = e.merged_role_id
where d.kind = 'spurious' and d.verdict = 'confirmed' and d.undone_at is null;
