create view name_changes as
select x.change as change_id, x.kind, a.name as institution, b.name as target, x.suggestion_id, x.made_at, x.undone_at,
  x.reviewer, x.undone_by, x.action_id, x.superseded_by
from notf_name_rule x
join notf_institution a on a.id = x.institution_id
join notf_institution b on b.id = x.target_id
where x.kind <> 'identifier';
