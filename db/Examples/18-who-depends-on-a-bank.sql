-- Which clients depend on this bank, in which roles, and do they still?
select client, role, contracts, client_contracts, round(share, 2) as share, first_date, last_date, contracts_since
from client_shares
where institution = :institution
order by contracts desc, client, role;
