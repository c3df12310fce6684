create view mistakes as
select x.mistake_id, x.summary, x.flags, x.contracts, x.expected_errors / x.flags as probability, x.status, x.expected_errors, x.action,
  c.name as contract, i.name as institution, r.name as role, ni.name as new_institution, nr.name as new_role, x.revision,
  coalesce(x.merged, 0) as merged
from notf_mistake x
left join notf_contract c on c.id = x.contract_id
left join notf_institution i on i.id = x.institution_id
left join notf_role r on r.id = x.role_id
left join notf_institution ni on ni.id = x.new_institution_id
left join notf_role nr on nr.id = x.new_role_id
where x.retired_run_id is null
order by x.status desc, x.expected_errors desc, x.mistake_id;
