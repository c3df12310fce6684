create view community_institutions as
select m.community_id, n.name as institution, m.weight
from notf_community_institution m
join notf_institution n on n.id = m.member_id;
