-- How much of the market do the teams explain, after each stage of their fit?
select t.stage, t.terms, round(1.0 * t.explained / (t.explained + t.mismatches - t.predicted), 2) as rows_explained, t.predicted, t.loss
from run_team_stages t
where t.run_id = (select max(run_id) from run_team_stages)
order by t.position;
