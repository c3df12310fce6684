create view closest_partners_by_owner as
select i.name as owner, p.name as partner, nullif(x.year, 0) as year, x.contracts
from notf_owner_tie x
join notf_institution i on i.id = x.institution_id
join notf_institution p on p.id = x.partner_id
union all
select p.name, i.name, nullif(x.year, 0), x.contracts
from notf_owner_tie x
join notf_institution i on i.id = x.institution_id
join notf_institution p on p.id = x.partner_id;
