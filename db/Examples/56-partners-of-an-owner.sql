-- With which owners does this one share most contracts, and when last, where the map draws the tie?
select t.rank, t.partner, t.contracts, max(c.year) as last_year
from top_partners_by_owner t
left join closest_partners_by_owner c using (owner, partner)
where t.owner = :institution and t.role is null
group by t.partner
order by t.rank;
