create view syndicate_contracts as
select x.syndicate_id, c.name as contract
from notf_syndicate_contract x
join notf_contract c on c.id = x.contract_id;
