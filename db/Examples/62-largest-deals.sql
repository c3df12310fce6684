-- Which are the largest deals in each currency, and where does it say so?
select contract, a.amount, a.currency, a.origin, a.is_disputed, a.source, a.page, a.passage
from contracts
left join contract_amounts a using (contract)
order by a.amount is null, rank() over (partition by a.currency order by a.amount desc), a.currency
limit 20;
