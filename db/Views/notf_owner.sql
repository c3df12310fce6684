create view notf_owner as
-- Every firm above an institution, with the days on which the whole chain holds. Level 1 is its parent.
-- A merge made after the import can close a circle, which the list of those passed ends.
with recursive chain (institution_id, owner_id, from_date, to_date, level, passed) as (
  select institution_id, parent_id, coalesce(from_date, '0001-01-01'), coalesce(to_date, '9999-12-31'), 1,
    ',' || institution_id || ',' || parent_id || ','
  from notf_owner_link
  union all
  select c.institution_id, l.parent_id, max(c.from_date, coalesce(l.from_date, c.from_date)),
    min(c.to_date, coalesce(l.to_date, c.to_date)), c.level + 1, c.passed || l.parent_id || ','
  from chain c
  join notf_owner_link l on l.institution_id = c.owner_id
  where coalesce(l.from_date, c.from_date) <= c.to_date and coalesce(l.to_date, c.to_date) >= c.from_date
    and instr(c.passed, ',' || l.parent_id || ',') = 0)
select institution_id, owner_id, from_date, to_date, level from chain;
