-- Who has stepped in for whom in this role, and did it last?
select from_institution as institution, to_institution as substitute, iif(ended, 'for a time', 'to this day') as how, count(*) as times
from successions where role = :role group by 1, 2, 3
union all
select institution, stand_in, 'for a deal', sum(contracts)
from stand_ins where role = :role group by 1, 2
order by times desc;
