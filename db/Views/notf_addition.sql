create view notf_addition as
-- The confirmed missing rows that no input has supplied since, in contracts that still have mentions.
select distinct c.id as contract_id, i.id as institution_id, r.id as role_id, c.name as contract, i.name as institution, r.name as role
from notf_ruling d
join notf_contract c on c.id = d.contract_id
join notf_institution i on i.id = d.institution_id
join notf_role r on r.id = d.role_id
where d.kind = 'missing' and d.verdict = 'confirmed'
  and (select max(m.institution_id = i.id and m.role_id = r.id) from notf_standing m where m.contract_id = c.id) = 0;
