create view mentions as
select c.name as contract, i.name as institution, r.name as role,
  cs.text as contract_as_written, s.text as institution_as_written, rs.text as role_as_written,
  f.path as source, m.line, m.snippet, coalesce(m.document_page, m.page) as page,
  m.count, m.confidence, m.date, m.rule, m.source_id,
  (select z.name from notf_zip_member z where z.id = m.member_id) as member,
  (select n.text from notf_document_name n where n.id = m.document_name_id) as document, m.doubt, m.scanned is not null as scanned
from notf_mention m
join notf_source f on f.id = m.source_id
join notf_contract_spelling cs on cs.id = m.contract_spelling_id
join notf_contract c on c.id = cs.contract_id
join notf_institution_spelling s on s.id = m.institution_spelling_id
join notf_institution i on i.id = s.institution_id
join notf_role_spelling rs on rs.id = m.role_spelling_id
join notf_role r on r.id = rs.role_id
where f.withdrawn_at is null;
