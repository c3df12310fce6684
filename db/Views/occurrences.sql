create view occurrences as
-- Summing notf_evidence would be shorter, but SQLite cannot take a name through both a sum and a union to an index.
select contract, institution, role, iif(sum(count) = cast(sum(count) as integer), cast(sum(count) as integer), sum(count)) as count,
  max(confidence) as confidence, min(date) as date
from notf_standing
group by contract, institution, role
union all
select contract, institution, role, 1, null, null from notf_addition;
