create view role_shares as
select r.name as role, nullif(x.year, 0) as year, i.name as institution, x.contracts, x.contracts * 1.0 / c.places as share, x.rank,
  x.contracts_with_amount, x.amount, (select currency from notf_currency where id = 1) as currency, x.amount_share, x.amount_rank
from notf_seat_year x
join notf_concentration c on c.role_id = x.role_id and c.year = x.year
join notf_role r on r.id = x.role_id
join notf_institution i on i.id = x.institution_id;
