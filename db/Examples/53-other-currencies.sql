-- Who leads in this role in each currency? Firms with no amount come last.
select s.currency, l.institution, sum(s.contracts) as contracts, sum(s.amount) as amount
from league_table l
left join currency_shares s using (role, institution)
where l.role = :role
group by s.currency, l.institution
order by sum(s.amount) is null, s.currency, sum(s.amount) desc;
