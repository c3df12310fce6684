-- How is this bank's name written in the inputs?
select institution_as_written, count(*) as mentions
from mentions
where institution = :institution
group by institution_as_written
order by mentions desc;
