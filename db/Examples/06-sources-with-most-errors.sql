-- Which source has the most errors? Probabilities add up to the number to expect.
with suspect as (
  select distinct m.source_id, f.flag_id, iif(f.status = 'confirmed', 1, f.probability) as probability
  from flags f
  cross join mentions m using (contract, institution, role)
  where f.kind = 'spurious' and f.status <> 'dismissed')
select s.source, s.mentions, s.rejected_rows, round(total(x.probability), 1) as expected_wrong_rows
from sources s
left join suspect x using (source_id)
where s.status = 'stored'
group by s.source_id
order by total(x.probability) + s.rejected_rows desc;
