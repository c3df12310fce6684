-- Who leads in this role, year by year?
select strftime('%Y', date) as year, institution, count(*) as contracts,
  round(100.0 * count(*) / sum(count(*)) over (partition by strftime('%Y', date)), 1) as percent
from occurrences
where role = :role
group by year, institution
order by year, contracts desc;
