create view league_table_by_owner as
select r.name as role, x.rank, i.name as owner, x.contracts, x.share, x.first_date, x.last_date,
  x.contracts_with_amount, x.amount, (select currency from notf_currency where id = 1) as currency, x.amount_share, x.amount_rank,
  x.sole_contracts, x.sole_share, x.sole_amount, x.sole_amount_share
from notf_owner_seat x
join notf_role r on r.id = x.role_id
join notf_institution i on i.id = x.institution_id;
