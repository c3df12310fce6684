-- Each extractor's roles, the least reliable first.
select extractor, role, "rows", round(precision, 2) as precision, round(recall, 2) as recall,
  (select count(*) from gaps g where g.role = q.role) as gaps
from extractor_quality q
where kind is null and role is not null
order by extractor, q.precision * coalesce(q.recall, 1);
