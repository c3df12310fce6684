create view contracts as
select c.name as contract, x.date, x.institutions, x.occurrences, x.syndicate_id, s.label as syndicate, a.amount, a.currency
from notf_contract_profile x
join notf_contract c on c.id = x.contract_id
left join notf_syndicate s on s.id = x.syndicate_id
left join notf_amount a on a.contract_id = x.contract_id;
