create view residuals as
select c.name as contract, i.name as institution, r.name as role, x.observed, x.predicted
from notf_residual x
join notf_contract c on c.id = x.contract_id
join notf_institution i on i.id = x.institution_id
join notf_role r on r.id = x.role_id;
