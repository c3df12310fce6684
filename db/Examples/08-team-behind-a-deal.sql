-- Which team is behind this deal, and which of its usual seats does the deal lack?
select s.label, p.role, p.institution, round(p.share, 2) as share,
  (p.institution, p.role) in (select institution, role from occurrences where contract = :contract) as in_this_deal
from syndicate_contracts c
join syndicates s using (syndicate_id)
join syndicate_parties p using (syndicate_id)
where c.contract = :contract
order by s.syndicate_id, p.role, p.share desc;
