create view notf_rule_spelling as
-- The spellings that a rule in force may strike: a quick sieve before notf_covered.
select r.id as rule_id, r.subject_id, s.id as spelling_id
from notf_rule r
cross join notf_institution_spelling s
where r.undone_at is null and r.kind <> 'always_fine' and s.id in (
  select x.spelling_id from notf_subject_spelling x
  where x.subject_id = r.subject_id
  union
  select w.id from notf_subject_spelling x cross join notf_institution_spelling w on w.owner_id = x.owner_id
  where x.subject_id = r.subject_id);
