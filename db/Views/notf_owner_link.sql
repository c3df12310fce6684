create view notf_owner_link as
-- The ownerships in force, between institutions as they stand after merges. A later import may give the same one another end.
-- A rolled-up affiliate's owner is not its parent's. A day on which one owner ends and the next begins is the next one's.
with link as (
  select max(x.id) as id, x.change as change_id, coalesce(a.stands_for_id, a.id) as institution_id,
    coalesce(b.stands_for_id, b.id) as parent_id, o.from_date, o.to_date
  from notf_ownership o
  join notf_name_rule x on x.id = o.name_rule_id
  join notf_institution a on a.id = x.institution_id
  join notf_institution b on b.id = x.target_id
  where x.undone_at is null
    and a.id not in (select institution_id from notf_name_rule where kind = 'rollup' and undone_at is null)
  group by 3, 4, o.from_date)
select l.id, l.change_id, l.institution_id, l.parent_id, l.from_date,
  iif((l.institution_id, l.to_date) in (select institution_id, from_date from link where from_date is not to_date),
    date(l.to_date, '-1 day'), l.to_date) as to_date
from link l
where l.institution_id <> l.parent_id;
