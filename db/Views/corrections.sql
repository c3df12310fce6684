create view corrections as
select 'remove' as action, contract, institution, role, source, line, page, member, institution_as_written, rule,
  flag_id, 'r-' || rule_id as rule_id, reviewer, decided_at, note, action_id
from notf_struck
union all
-- An added row has no line of its own. It gets that of the row it replaces, or else of the contract's nearest row.
select 'add', a.contract, a.institution, a.role, f.path, m.line, m.page, z.name, null, null,
  d.flag_id, 'r-' || d.rule_id, d.reviewer, d.decided_at, d.note, d.action_id
from notf_addition a
join notf_decision d on d.id = a.decision_id
left join notf_decision e on e.flag_id = d.linked_flag_id and e.undone_at is null
join notf_mention m on m.id = (
  select id from (
    select n.id, coalesce(s.institution_id = e.institution_id, 0) + (rs.role_id = coalesce(e.role_id, a.role_id)) as likeness
    from notf_contract_spelling cs
    cross join notf_mention n on n.contract_spelling_id = cs.id
    cross join notf_source g on g.id = n.source_id
    cross join notf_institution_spelling s on s.id = n.institution_spelling_id
    cross join notf_role_spelling rs on rs.id = n.role_spelling_id
    where cs.contract_id = a.contract_id and g.withdrawn_at is null)
  order by likeness desc, id limit 1)
join notf_source f on f.id = m.source_id
left join notf_zip_member z on z.id = m.member_id;
