create view contracts as
-- A join with notf_amount would make SQLite list every amount to find one.
select c.name as contract, x.date, x.institutions, x.occurrences, x.syndicate_id, s.label as syndicate,
  cast((select a.amount from notf_amount a where a.contract_id = x.contract_id) as real) as amount,
  (select a.currency from notf_amount a where a.contract_id = x.contract_id) as currency, k.name as client
from notf_contract_profile x
join notf_contract c on c.id = x.contract_id
left join notf_syndicate s on s.id = x.syndicate_id
left join notf_institution k on k.id = x.client_id;
