create view unpaired as
-- Where no evidence is kept, no row lacks it.
select 'row' as kind, f.path as source, (select z.name from notf_zip_member z where z.id = m.member_id) as member, m.line,
  c.name as contract, (select n.text from notf_document_name n where n.id = m.document_name_id) as document
from (select 1 from notf_source where is_evidence and withdrawn_at is null limit 1)
cross join notf_mention m
cross join notf_source f on f.id = m.source_id
cross join notf_contract_spelling cs on cs.id = m.contract_spelling_id
cross join notf_contract c on c.id = cs.contract_id
where m.rule is null and f.withdrawn_at is null and not exists (
  select 1 from notf_pairing p where p.contract_spelling_id = cs.id and p.document_name_id = coalesce(m.document_name_id, 0))
union all
select 'document', f.path, d.member, null, d.contract, null
from notf_document d
join notf_source f on f.id = d.source_id
where f.withdrawn_at is null and not exists (select 1 from notf_pairing p where p.document_id = d.id);
