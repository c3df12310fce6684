-- Which groups hold the most seats, counting each firm under its owner at the time of the deal?
select role, owner, count(distinct contract) as contracts, count(distinct institution) as firms
from occurrences_by_owner
group by role, owner
order by contracts desc, role, owner
limit 20;
