create view syndicate_parties as
select x.syndicate_id, i.name as institution, r.name as role, x.share, x.amount_share
from notf_syndicate_party x
join notf_institution i on i.id = x.institution_id
join notf_role r on r.id = x.role_id;
