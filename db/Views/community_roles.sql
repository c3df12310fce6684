create view community_roles as
select m.community_id, n.name as role, m.weight
from notf_community_role m
join notf_role n on n.id = m.member_id;
