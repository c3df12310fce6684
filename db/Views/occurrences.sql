create view occurrences as
select contract, institution, role,
  iif(sum(count) = round(sum(count)), cast(max(sum(count), 1) as integer), sum(count)) as count,
  max(confidence) as confidence, min(date) as date
from notf_evidence
group by contract, institution, role;
