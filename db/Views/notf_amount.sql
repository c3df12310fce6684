create view notf_amount as
-- One row for each contract that has an amount. A reviewer's word goes before the inputs', also the word that there is none.
select c.id as contract_id, coalesce(k.amount, a.amount) as amount, coalesce(k.currency, a.currency) as currency,
  iif(k.id is null, a.origin, 'review') as origin, iif(k.id is null, a.source_id, null) as source_id,
  iif(k.id is null, a.page, null) as page, iif(k.id is null, a.passage, null) as passage, k.id is null and a.is_disputed as is_disputed
from notf_contract c
left join notf_contract_amount a on a.contract_id = c.id
left join notf_amount_correction k on k.contract_id = c.id and k.undone_at is null
where iif(k.id is null, a.amount, k.amount) is not null;
