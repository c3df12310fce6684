create view gaps as
select c.name as contract, r.name as role, x.probability, x.reason, x.contract_id, x.role_id
from notf_gap x
join notf_contract c on c.id = x.contract_id
join notf_role r on r.id = x.role_id
where not exists (select 1 from notf_gap_dismissal d where d.contract_id = x.contract_id and d.role_id = x.role_id and d.undone_at is null)
  and not exists (select 1 from notf_ruling d where d.contract_id = x.contract_id and d.role_id = x.role_id and d.keeps_row);
