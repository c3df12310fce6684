-- With whom does this bank share most contracts, and in which years, where the map draws the tie?
select t.rank, t.partner, t.contracts, min(c.year) as first_year, max(c.year) as last_year
from top_partners t
left join closest_partners c using (institution, partner)
where t.institution = :institution and t.role is null
group by t.partner
order by t.rank;
