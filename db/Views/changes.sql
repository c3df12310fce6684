create view changes as
select run_id, subject, subject_id, change, label, "before" as value_before, "after" as value_after from notf_change;
