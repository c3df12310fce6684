create view notf_addition as
-- The confirmed missing rows that no input has supplied since, in contracts that still have mentions.
select c.id as contract_id, i.id as institution_id, r.id as role_id,
  c.name as contract, i.name as institution, r.name as role, d.id as decision_id
from notf_decision_today d
join notf_contract c on c.id = d.contract_id
join notf_institution i on i.id = d.merged_institution_id
join notf_role r on r.id = d.merged_role_id
where d.kind = 'missing' and d.verdict = 'confirmed' and d.undone_at is null
  and not exists (
    select 1 from notf_ruling e
    where e.contract_id = c.id and e.institution_id = i.id and e.role_id = r.id and e.kind = 'missing' and e.keeps_row and e.id < d.id)
  and not exists (select 1 from notf_standing m where m.contract_id = c.id and +m.institution_id = i.id and +m.role_id = r.id)
  and exists (
    select 1 from notf_contract_spelling cs
    cross join notf_mention m on m.contract_spelling_id = cs.id
    cross join notf_source f on f.id = m.source_id
    where cs.contract_id = c.id and f.withdrawn_at is null);
