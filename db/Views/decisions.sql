create view decisions as
select d.flag_id, d.kind, c.name as contract, i.name as institution, r.name as role, d.probability,
  d.verdict as decision, d.reviewer, d.decided_at, d.note, d.undone_at, d.undone_by, 'r-' || d.rule_id as rule_id, d.revision,
  d.action_id, d.superseded_by
from notf_decision_today d
join notf_contract c on c.id = d.contract_id
join notf_institution i on i.id = d.ruled_institution_id
join notf_role r on r.id = d.ruled_role_id;
