create view sources as
select f.id as source_id, f.path as source, f.format, f.bytes, f.ingested_at,
  case when f.withdrawn_at is not null then 'withdrawn' when f.names_no_party then 'empty'
    when f.problem is not null then 'failed' else 'stored' end as status,
  f.mentions, f.rejected_rows, f.problem, f.withdrawn_at,
  (select min(r.id) from notf_run r where r.status = 'succeeded' and r.last_source_id >= f.id) as first_run_id,
  (select coalesce(sum(p.last_mention_id - p.first_mention_id + 1), 0) from notf_repeat p where p.source_id = f.id) as repeated_mentions,
  f.feed_id, f.filer, f.cik, f.form, f.filed_on, f.accession_number, f.is_evidence is not null as is_evidence
from notf_source f;
