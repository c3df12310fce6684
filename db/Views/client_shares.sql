create view client_shares as
select c.name as client, r.name as role, i.name as institution, x.contracts, x.client_contracts,
  x.contracts * 1.0 / x.client_contracts as share, x.first_date, x.last_date, x.contracts_since
from notf_client_share x
join notf_institution c on c.id = x.client_id
join notf_role r on r.id = x.role_id
join notf_institution i on i.id = x.institution_id;
