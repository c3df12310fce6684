-- Who works with this bank, and on how many contracts?
-- Joining `mentions` uses the indexes; a join to `occurrences` would first sum up every row.
select other.institution, other.role, count(distinct other.contract) as contracts
from (select distinct contract from occurrences where institution = :institution) bank
cross join mentions other on other.contract = bank.contract
where other.institution <> :institution
group by other.institution, other.role
order by contracts desc, other.institution
limit 20;
