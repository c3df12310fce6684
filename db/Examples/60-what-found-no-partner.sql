-- Which documents do rows cite that were not found, and which does no row cite?
select kind, iif(kind = 'row', coalesce(document, contract), source || coalesce('/' || member, '')) as name, count(*) as times
from unpaired
group by 1, 2
union all
select 'in all', null, count(*) from unpaired
order by times desc, name;
