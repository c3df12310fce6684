create view notf_action_subject as
-- What each thing that an action made or superseded is about. A rule is about the rows of every contract, and maybe of every role.
select action_id, superseded_by, 'row' as topic, contract_id, institution_id, role_id from notf_decision
union all
select action_id, superseded_by, 'row', contract_id, ruled_institution_id, ruled_role_id from notf_decision_today
union all
select u.action_id, u.superseded_by, 'row', null, k.institution_id, k.role_id from notf_rule u join notf_subject k on k.id = u.subject_id
union all
select w.action_id, null, 'row', null, k.institution_id, k.role_id
from notf_rule_widening w join notf_subject k on k.id = w.earlier_subject_id
union all
select action_id, superseded_by, 'name', null, institution_id, null from notf_name_rule
union all
-- A link that comes back could close a circle through its target.
select null, superseded_by, 'name', null, target_id, null from notf_name_rule where superseded_by is not null
union all
select action_id, superseded_by, 'suggestion ' || suggestion_id, null, null, null from notf_suggestion_verdict
union all
select action_id, superseded_by, 'gap', contract_id, null, role_id from notf_gap_dismissal
union all
select action_id, superseded_by, 'amount', contract_id, null, null from notf_amount_correction
union all
select action_id, superseded_by, 'audit ' || audit_id, contract_id, null, null from notf_audit_mark;
