create view notf_contract_document as
-- The evidence that any row of a contract is paired with.
select distinct cs.contract_id, d.id as document_id, d.source_id, f.path, d.member, d.text_sha256, d.kind
from notf_pairing p
join notf_contract_spelling cs on cs.id = p.contract_spelling_id
join notf_document d on d.id = p.document_id
join notf_source f on f.id = d.source_id;
