create view occurrences_by_owner as
with owned as materialized (
  -- With max(), SQLite takes the other columns from the row of the highest level.
  select x.contract_id, x.institution_id, w.owner_id, max(w.level)
  from (
    select y.contract_id, y.institution_id, (select min(date) from notf_standing m where m.contract_id = y.contract_id) as date
    from (
      select contract_id, institution_id from notf_standing where institution_id in (select institution_id from notf_owner_link)
      union
      select contract_id, institution_id from notf_addition) y
    group by 1, 2) x
  join notf_owner w on w.institution_id = x.institution_id
    and w.from_date <= coalesce(x.date, '0001-01-01') and w.to_date >= coalesce(x.date, '9999-12-31')
  group by 1, 2)
select o.contract, o.institution, coalesce(p.name, o.institution) as owner, o.role
from (
  select contract_id, institution_id, contract, institution, role from notf_standing
  union
  select contract_id, institution_id, contract, institution, role from notf_addition) o
left join owned d on d.contract_id = o.contract_id and d.institution_id = o.institution_id
left join notf_institution p on p.id = d.owner_id;
