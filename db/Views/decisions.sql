create view decisions as
select d.flag_id, d.kind, c.name as contract, i.name as institution, r.name as role, d.probability,
  d.verdict as decision, d.reviewer, d.decided_at, d.note, d.undone_at, d.undone_by
from notf_decision d
join notf_contract c on c.id = d.contract_id
join notf_institution_spelling s on s.id = d.institution_spelling_id
join notf_institution i on i.id = s.institution_id
join notf_role_spelling rs on rs.id = d.role_spelling_id
join notf_role r on r.id = rs.role_id;
