-- How much more concentrated is this role by owner than by firm, and which owners lead?
select f.year, round(f.hhi, 2) as hhi_by_firm, round(o.hhi, 2) as hhi_by_owner, round(o.amount_hhi, 2) as by_owner_and_amount,
  (select group_concat(owner, '; ') from role_shares_by_owner s where s.role = o.role and s.year is o.year and s.rank = 1) as leaders
from concentration f
join concentration_by_owner o on o.role = f.role and o.year is f.year
where f.role = :role
order by f.year;
