create view contract_amounts as
select c.name as contract, a.amount, a.currency, a.origin, f.path as source, a.page, a.passage, a.is_disputed
from notf_amount a
join notf_contract c on c.id = a.contract_id
left join notf_source f on f.id = a.source_id;
