create view audit_sample as
select x.audit_id, c.name as contract, iif(m.id is null, 'open', 'done') as status, x.position,
  a.reviewer, a.decided_at as done_at, m.action_id
from notf_audit_contract x
join notf_contract c on c.id = x.contract_id
left join notf_audit_mark m on m.audit_id = x.audit_id and m.contract_id = x.contract_id and m.undone_at is null
left join notf_action a on a.id = m.action_id
order by x.audit_id, x.position;
