create view syndicates as
select s.id as syndicate_id, s.label, s.contracts, s.first_run_id, iif(s.client_id is null, 'team', 'programme') as kind, i.name as client,
  s.parent_id, s.first_date, s.last_date, s.stability, s.clients, s.institutions,
  s.contracts_with_amount, s.amount, (select currency from notf_currency where id = 1) as currency, s.amount_share
from notf_syndicate s
left join notf_institution i on i.id = s.client_id;
