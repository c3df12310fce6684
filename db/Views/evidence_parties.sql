create view evidence_parties as
select f.path as source, d.member, i.name as institution, r.name as role, s.text as institution_as_written,
  x.confidence, x.doubt, x.line, x.page, x.snippet
from notf_document_party x
join notf_document d on d.id = x.document_id
join notf_source f on f.id = d.source_id
join notf_institution_spelling s on s.id = x.institution_spelling_id
join notf_institution i on i.id = s.institution_id
join notf_role_spelling rs on rs.id = x.role_spelling_id
join notf_role r on r.id = rs.role_id
where f.withdrawn_at is null;
