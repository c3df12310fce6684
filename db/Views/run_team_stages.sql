create view run_team_stages as
select run_id, position, stage, terms, explained, predicted, mismatches, loss from notf_run_team_stage;
