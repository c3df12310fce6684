-- How many rows has each role, and how good was their extraction by the latest audit, if there is one?
select role, occurrences, precision, precision_low, precision_high, recall, recall_low, recall_high
from (select role, count(*) as occurrences from occurrences group by role)
left join (select * from audit_estimates where audit_id = (select max(audit_id) from audits)) using (role)
order by occurrences desc;
