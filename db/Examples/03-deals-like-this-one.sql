-- Which deals resemble this one? Those that share the most communities with it.
select other.contract, count(*) as shared_communities
from community_contracts this
join community_contracts other using (community_id)
where this.contract = :contract and other.contract <> :contract
group by other.contract
order by shared_communities desc, other.contract
limit 10;
