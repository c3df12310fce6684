-- How good is the extraction, by the latest audit?
select coalesce(role, 'all roles') as role, extracted, precision, precision_low, precision_high, recall, recall_low, recall_high
from audit_estimates
where audit_id = (select max(audit_id) from audits)
order by extracted desc;
