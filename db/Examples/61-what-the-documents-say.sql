-- Whom does Notf read in this deal's evidence, and do the rows have them?
with read as (
  select p.institution, p.role, max(p.confidence) as confidence, min(p.page) as page
  from evidence_documents d
  join evidence_parties p on p.source = d.source and p.member is d.member
  where d.contract = :contract
  group by 1, 2)
select institution, role, o.count is not null as in_the_rows, read.confidence, read.page
from (select institution, role, count from occurrences where contract = :contract) o
full join read using (institution, role)
order by role, institution;
