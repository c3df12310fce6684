-- Who leads in this role by money, and how much of the market has an amount?
select l.amount_rank, l.institution, l.amount, l.currency, round(l.amount_share, 3) as amount_share, l.rank as rank_by_count,
  (select round(share, 2) from currencies where is_main) as contracts_covered
from league_table l
where l.role = :role
order by l.amount_rank nulls last, l.rank;
