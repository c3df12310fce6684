create view last_job as
select json_extract(value, '$.FinishedAt') as finished_at, json_extract(value, '$.Outcome') as outcome,
  json_extract(value, '$.Message') as message
from notf_state
where name = 'last_job';
