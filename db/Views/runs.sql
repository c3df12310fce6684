create view runs as
select id as run_id, status, started_at, finished_at, contracts, institutions, roles, nonzeros, rank, iterations,
  stop_reason, false_positives, false_negatives, seed, settings, syndicates, flags, error, build, hash
from notf_run
order by id;
