create view notf_row_action as
-- The action in force on each row that a page can decide: a flag or party, a name suggestion, a rule, a gap, an amount.
select d.flag_id as id, c.name as contract, i.name as institution, r.name as role, d.action_id, d.keeps_row
from notf_decision_today d
join notf_contract c on c.id = d.contract_id
join notf_institution i on i.id = d.ruled_institution_id
join notf_role r on r.id = d.ruled_role_id
where d.undone_at is null
union all
select suggestion_id, null, null, null, action_id, null from notf_suggestion_verdict where undone_at is null
union all
select 'r-' || id, null, null, null, action_id, null from notf_rule where undone_at is null
union all
select null, c.name, null, r.name, g.action_id, null
from notf_gap_dismissal g join notf_contract c on c.id = g.contract_id join notf_role r on r.id = g.role_id
where g.undone_at is null
union all
select null, c.name, null, null, x.action_id, null
from notf_amount_correction x join notf_contract c on c.id = x.contract_id
where x.undone_at is null;
