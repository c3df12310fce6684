create view concentration_by_owner as
select r.name as role, nullif(x.year, 0) as year, x.contracts, x.institutions as owners, x.hhi,
  i.name as leader, x.leader_share, x.top_three_share, x.leaders,
  x.contracts_with_amount, x.amount, (select currency from notf_currency where id = 1) as currency, x.amount_hhi,
  a.name as amount_leader, x.amount_leader_share, x.amount_top_three_share, x.amount_leaders
from notf_owner_concentration x
join notf_role r on r.id = x.role_id
join notf_institution i on i.id = x.leader_id
left join notf_institution a on a.id = x.amount_leader_id;
