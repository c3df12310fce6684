create view receipts as
select key, case outcome when 'Recorded' then 'recorded' when 'AlreadySo' then 'already_so' else 'refused' end as outcome,
  action_id, message
from notf_receipt;
