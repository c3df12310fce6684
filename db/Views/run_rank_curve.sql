create view run_rank_curve as
select run_id, position as rank, mismatches from notf_run_rank;
