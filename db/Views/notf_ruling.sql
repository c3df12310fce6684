create view notf_ruling as
-- The decisions in force, with names resolved as they are today.
select d.*, s.institution_id, rs.role_id
from notf_decision d
join notf_institution_spelling s on s.id = d.institution_spelling_id
join notf_role_spelling rs on rs.id = d.role_spelling_id
where d.undone_at is null;
