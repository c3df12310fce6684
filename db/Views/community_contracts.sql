create view community_contracts as
select m.community_id, n.name as contract, m.weight
from notf_community_contract m
join notf_contract n on n.id = m.member_id;
