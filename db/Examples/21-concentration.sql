-- Is this role in fewer hands than it was, and who led it each year?
select c.year, c.institutions, round(c.hhi, 2) as hhi, round(c.amount_hhi, 2) as hhi_by_amount, round(c.leader_share, 2) as leader_share,
  (select group_concat(institution, '; ') from role_shares s where s.role = c.role and s.year is c.year and s.rank = 1) as leaders
from concentration c
where c.role = :role
order by c.year;
