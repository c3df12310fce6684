create view notf_struck as
-- The live mentions that notf_standing leaves out, each with the decision or else the rule that struck it.
select c.name as contract, i.name as institution, r.name as role, f.path as source, m.line, m.page,
  (select z.name from notf_zip_member z where z.id = m.member_id) as member, s.text as institution_as_written, m.rule,
  d.flag_id, d.rule_id, d.reviewer, d.decided_at, d.note, m.id as mention_id, d.action_id
from notf_decision d
join notf_contract c on c.id = d.contract_id
cross join notf_contract_spelling cs on cs.contract_id = d.contract_id
cross join notf_mention m on m.contract_spelling_id = cs.id
cross join notf_covered k on k.subject_id = d.subject_id and k.spelling_id = m.institution_spelling_id
  and k.role_spelling_id = m.role_spelling_id
cross join notf_source f on f.id = m.source_id
cross join notf_institution_spelling s on s.id = m.institution_spelling_id
cross join notf_role_spelling rs on rs.id = m.role_spelling_id
cross join notf_institution i on i.id = s.institution_id
cross join notf_role r on r.id = rs.role_id
where d.kind = 'spurious' and d.verdict = 'confirmed' and d.undone_at is null and f.withdrawn_at is null
  and not exists (
    select 1 from notf_decision e
    cross join notf_covered k on k.subject_id = e.subject_id and k.spelling_id = s.id and k.role_spelling_id = rs.id
    where e.contract_id = d.contract_id and e.id < d.id and e.kind = 'spurious' and e.verdict = 'confirmed' and e.undone_at is null)
union all
select c.name, i.name, r.name, f.path, m.line, m.page, (select z.name from notf_zip_member z where z.id = m.member_id), s.text, m.rule,
  null, u.id, u.reviewer, u.made_at, u.note, m.id, u.action_id
from notf_rule_spelling x
cross join notf_rule u on u.id = x.rule_id
cross join notf_mention m on m.institution_spelling_id = x.spelling_id
cross join notf_contract_spelling cs on cs.id = m.contract_spelling_id
cross join notf_contract c on c.id = cs.contract_id
cross join notf_covered k on k.subject_id = x.subject_id and k.spelling_id = x.spelling_id and k.role_spelling_id = m.role_spelling_id
cross join notf_source f on f.id = m.source_id
cross join notf_institution_spelling s on s.id = m.institution_spelling_id
cross join notf_role_spelling rs on rs.id = m.role_spelling_id
cross join notf_institution i on i.id = s.institution_id
cross join notf_role r on r.id = rs.role_id
where f.withdrawn_at is null
  and not exists (
    select 1 from notf_ruling d
    where d.contract_id = cs.contract_id and d.institution_id = s.institution_id and d.role_id = rs.role_id and d.keeps_row)
  and not exists (
    select 1 from notf_decision e
    cross join notf_covered k on k.subject_id = e.subject_id and k.spelling_id = s.id and k.role_spelling_id = rs.id
    where e.contract_id = cs.contract_id and e.kind = 'spurious' and e.verdict = 'confirmed' and e.undone_at is null)
  and not exists (
    select 1 from notf_rule e
    cross join notf_covered k on k.subject_id = e.subject_id and k.spelling_id = s.id and k.role_spelling_id = rs.id
    where e.id < u.id and e.undone_at is null);
