create view run_steps as
select run_id, position, step, seconds from notf_run_step;
