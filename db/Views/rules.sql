create view rules as
with removal as materialized (
  select rule_id, count(*) as removed
  from (select distinct rule_id, contract, role from notf_struck where rule_id is not null) group by rule_id)
select 'r-' || u.id as rule_id, u.kind,
  case
    when u.kind = 'not_a_firm' then '''' || i.name || ''' is no firm'
    when u.kind = 'never_in_role' then i.name || ' is never ' || r.name
    when u.flag_kind = 'spurious' then i.name || ' as ' || r.name || ' is always fine'
    else 'A deal without ' || i.name || ' as ' || r.name || ' is always fine'
  end as summary,
  i.name as institution, r.name as role, coalesce((select removed from removal where rule_id = u.id), 0) as rows_removed,
  (select count(*) from notf_decision d where d.rule_id = u.id and d.undone_at is null) as flags_decided,
  u.reviewer, u.made_at, u.note, u.undone_at, u.undone_by, u.revision, u.action_id, u.superseded_by
from notf_rule u
join notf_subject k on k.id = u.subject_id
join notf_institution i on i.id = k.institution_id
left join notf_role r on r.id = k.role_id;
