-- Which contracts should be reviewed first?
select contract, count(*) as open_flags, round(sum(probability), 1) as expected_errors
from flags
where status = 'open'
group by contract
order by sum(probability) desc, contract
limit 20;
