create view contract_attributes as
select c.name as contract, a.attribute, a.value
from notf_contract_attribute a
join notf_contract c on c.id = a.contract_id;
