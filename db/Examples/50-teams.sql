-- Which firms work together, and for how many clients?
select s.label, s.contracts, s.clients, group_concat(p.institution || ' as ' || p.role, '; ') as seats
from syndicates s
join syndicate_parties p using (syndicate_id)
where s.kind = 'team'
group by s.syndicate_id
order by s.contracts desc;
