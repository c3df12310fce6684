create view run_stages as
select run_id, position, stage, rank, mismatches from notf_run_stage;
