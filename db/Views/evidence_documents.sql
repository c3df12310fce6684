create view evidence_documents as
-- Once for each contract that it is paired with, or once with none.
select f.path as source, d.member, d.source_id, d.kind, d.contract as contract_as_read, c.name as contract,
  max(p.matched_by) as matched_by
from notf_document d
join notf_source f on f.id = d.source_id
left join notf_pairing p on p.document_id = d.id
left join notf_contract_spelling cs on cs.id = p.contract_spelling_id
left join notf_contract c on c.id = cs.contract_id
where f.withdrawn_at is null
group by d.id, c.id;
