create view currency_shares as
select r.name as role, nullif(x.year, 0) as year, x.currency, i.name as institution, x.contracts, x.amount, x.share
from notf_currency_share x
join notf_role r on r.id = x.role_id
join notf_institution i on i.id = x.institution_id;
