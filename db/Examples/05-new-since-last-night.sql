-- What is new since the run before?
select subject, change, subject_id, label, value_before, value_after
from changes
where run_id = (select max(run_id) from runs where status = 'succeeded')
order by subject, change, value_after desc;
