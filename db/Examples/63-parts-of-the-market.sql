-- How does the market divide by each attribute?
select attribute, value, count(*) as contracts
from contracts
left join contract_attributes using (contract)
group by 1, 2
order by attribute, contracts desc;
