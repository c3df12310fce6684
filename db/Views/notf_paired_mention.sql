create view notf_paired_mention as
-- The live rows of tables, once for each document that they are paired with.
select m.id as mention_id, m.source_id, cs.contract_id, s.institution_id, rs.role_id, p.document_id, p.matched_by,
  m.document_name_id is not null as names_document, m.document_page, m.snippet as quote
from notf_pairing p
join notf_contract_spelling cs on cs.id = p.contract_spelling_id
cross join notf_mention m on m.contract_spelling_id = p.contract_spelling_id and coalesce(m.document_name_id, 0) = p.document_name_id
cross join notf_source f on f.id = m.source_id
cross join notf_institution_spelling s on s.id = m.institution_spelling_id
cross join notf_role_spelling rs on rs.id = m.role_spelling_id
where m.rule is null and f.withdrawn_at is null;
