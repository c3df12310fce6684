create view notf_decided_flag as
-- A decided flag takes the name that its firm has after a merge, unless it would then seem to deny a row that stands.
select d.*, d.keeps_row or (d.merged_institution_id = d.institution_id and d.merged_role_id = d.role_id)
  or not (
    exists (
      select 1 from notf_standing m
      where m.contract_id = d.contract_id and +m.institution_id = d.merged_institution_id and +m.role_id = d.merged_role_id)
    or exists (
      select 1 from notf_ruling e
      where e.contract_id = d.contract_id and e.institution_id = d.merged_institution_id
        and e.role_id = d.merged_role_id and e.keeps_row)) as follows_merge
from notf_decision_today d
where d.undone_at is null and d.probability is not null;
