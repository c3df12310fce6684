create view constraint_violations as
select c.name as contract, r.name as role, x.institutions, x.at_least, x.at_most
from notf_violation x
join notf_contract c on c.id = x.contract_id
join notf_role r on r.id = x.role_id;
