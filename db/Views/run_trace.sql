create view run_trace as
select run_id, position as iteration, model_change, dual_change, tau, mismatches from notf_run_trace;
