create view rejected_rows as
select f.path as source, x.line, x.reason, x.text, x.source_id
from notf_rejected_row x
join notf_source f on f.id = x.source_id
where f.withdrawn_at is null;
