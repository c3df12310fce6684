create view institution_spellings as
select i.name as institution, s.text as spelling,
  (select count(*) from notf_mention m cross join notf_source f on f.id = m.source_id
   where m.institution_spelling_id = s.id and f.withdrawn_at is null) as mentions,
  nullif(s.identifier, '') as identifier
from notf_institution_spelling s
join notf_institution i on i.id = s.institution_id
-- A name that only a document kept as evidence has is no party to any contract.
where s.id not in (select institution_spelling_id from notf_document_party)
  or exists (select 1 from notf_mention m where m.institution_spelling_id = s.id);
