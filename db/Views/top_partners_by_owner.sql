create view top_partners_by_owner as
select i.name as owner, r.name as role, x.rank, p.name as partner, x.contracts
from notf_owner_top_partner x
join notf_institution i on i.id = x.institution_id
join notf_institution p on p.id = x.partner_id
left join notf_role r on r.id = x.role_id;
