create view institutions as
select i.name as institution, x.contracts, x.roles, r.name as usual_role, x.first_date, x.last_date, x.syndicate_id, s.label as syndicate,
  x.contracts_with_amount, x.amount, (select currency from notf_currency where id = 1) as currency, x.amount_share,
  x.partners, x.pagerank_centrality, x.sole_contracts, x.sole_share, x.sole_amount, x.sole_amount_share
from notf_institution_profile x
join notf_institution i on i.id = x.institution_id
join notf_role r on r.id = x.usual_role_id
left join notf_syndicate s on s.id = x.syndicate_id;
