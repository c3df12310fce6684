create view owners as
select i.name as owner, x.contracts,
  x.contracts_with_amount, x.amount, (select currency from notf_currency where id = 1) as currency, x.amount_share,
  x.partners, x.pagerank_centrality, x.sole_contracts, x.sole_share, x.sole_amount, x.sole_amount_share
from notf_owner_profile x
join notf_institution i on i.id = x.institution_id;
