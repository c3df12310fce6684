-- Format 2 kept no record of a request. Consecutive rows with one author, time and note came from one, and become one action.
-- Each row here says that an action, known by its label, made or ended one stored row. Within a second, `place` gives the order.
create temp table format2_event (label, target, id, ends, kind, reviewer, time, note, revision, place, summary);

insert into format2_event
select 'rule ' || u.id, 'rule', u.id, 0, u.kind, u.reviewer, u.made_at, u.note, u.revision,
  coalesce((select min(id) from notf_decision where rule_id = u.id), 0),
  'Rule r-' || u.id || ' made: ' || case
    when u.kind = 'not_a_firm' then '''' || i.name || ''' is no firm'
    when u.kind = 'never_in_role' then i.name || ' is never ' || r.name
    when u.flag_kind = 'spurious' then i.name || ' as ' || r.name || ' is always fine'
    else 'A deal without ' || i.name || ' as ' || r.name || ' is always fine'
  end || '.'
from notf_rule u
join notf_subject k on k.id = u.subject_id
join notf_institution i on i.id = k.institution_id
left join notf_role r on r.id = k.role_id;

-- An undone decision has the revision of its undoing, which tells requests apart only if that followed within the second.
create temp table format2_request as
select id, sum(starts) over (order by id) as number
from (
  select id, made is not lag(made) over (order by id) or coalesce(state <> lag(state) over (order by id), 0) as starts
  from (
    select id, json_array(reviewer, decided_at, note, rule_id) as made,
      case when undone_at is null then revision when undone_at = decided_at and undone_by = reviewer then -revision end as state
    from notf_decision));

create temp table format2_decision as
select d.*, i.name || ' as ' || r.name || ' in ' || c.name as party, coalesce('rule ' || d.rule_id, 'request ' || q.number) as label,
  case
    when d.probability is not null or d.verdict = 'dismissed' then iif(d.verdict = 'confirmed', 'confirm', 'dismiss')
    when d.linked_flag_id is null then iif(d.kind = 'missing', 'add', 'remove')
    when exists (
      select 1 from notf_decision e
      where e.flag_id = d.linked_flag_id and (e.to_institution_id, e.to_role_id) = (d.institution_id, d.role_id))
      then 'confirm'
    else 'change'
  end as word
from format2_request q
cross join notf_decision d on d.id = q.id
join notf_contract c on c.id = d.contract_id
join notf_institution i on i.id = d.institution_id
join notf_role r on r.id = d.role_id;
create index temp.format2_decision_contract on format2_decision (contract_id, id);

insert into format2_event
select label, 'decision', id, 0, word, reviewer, decided_at, note, revision, id,
  case word
    when 'confirm' then 'Confirmed: '
    when 'dismiss' then 'Dismissed: '
    when 'change' then iif(kind = 'missing', 'Changed to ', 'Changed ')
    else iif(kind = 'missing', 'Added ', 'Removed ')
  end || party || '.'
from format2_decision;

-- What was undone in the very request that made something else was superseded by that; the rest by an undo.
create temp table format2_rule_end as
select u.id, u.undone_by, u.undone_at, u.revision,
  coalesce(
    'rule ' || (select min(v.id) from notf_rule v where v.id > u.id and v.reviewer = u.undone_by and v.made_at = u.undone_at),
    json_array('undo', u.undone_by, u.undone_at, u.revision)) as label
from notf_rule u where u.undone_at is not null;

insert into format2_event
select label, 'rule', id, 1, 'undo', undone_by, undone_at, null, revision,
  coalesce((select max(d.id) from notf_decision d where d.rule_id = x.id), 0) + 0.5, 'Rule r-' || id || ' undone.'
from format2_rule_end x;

insert into format2_event
select coalesce(
    (select x.label from format2_rule_end x where x.id = d.rule_id and x.revision = d.revision),
    (select e.label from format2_decision e
      where e.contract_id = d.contract_id and e.id > d.id and e.reviewer = d.undone_by and e.decided_at = d.undone_at
        and (e.revision = d.revision or (e.undone_at is not null and e.revision > d.revision))
      order by e.id),
    json_array('undo', d.undone_by, d.undone_at, d.revision)),
  'decision', d.id, 1, 'undo', d.undone_by, d.undone_at, null, d.revision, d.id + 0.5, 'Undone: ' || d.party || '.'
from format2_decision d where d.undone_at is not null;

insert into format2_event
select 'names ' || x.change, 'name', x.id, 0, iif(x.suggestion_id is null, x.kind, 'confirm'), x.reviewer, x.made_at,
  (select s.note from notf_name_suggestion s where s.id = x.suggestion_id and x.undone_at is null), 0, x.id,
  case x.kind
    when 'merge' then 'Merged ' || a.name || ' into '
    when 'rollup' then 'Rolled ' || a.name || ' up into '
    else 'Split ' || a.name || ' from '
  end || b.name || '.'
from notf_name_rule x join notf_institution a on a.id = x.institution_id join notf_institution b on b.id = x.target_id
where x.kind <> 'identifier'
union all
select json_array('names', x.undone_by, x.undone_at), 'name', x.id, 1, 'undo_names', x.undone_by, x.undone_at, null, 0, x.id + 0.5,
  iif(x.kind = 'split', 'Joined ' || a.name || ' again to ', 'Parted ' || a.name || ' from ') || b.name || '.'
from notf_name_rule x join notf_institution a on a.id = x.institution_id join notf_institution b on b.id = x.target_id
where x.undone_at is not null;

-- A dismissal that parted two names is one action with that.
insert into format2_event
select coalesce(
    (select json_array('names', x.undone_by, x.undone_at) from notf_name_rule x
      where x.suggestion_id = s.id and x.undone_at = s.decided_at),
    'suggestion ' || s.id),
  'suggestion', s.id, 0, 'dismiss', s.reviewer, s.decided_at, s.note, 0, (select coalesce(max(id), 0) + 1 from notf_name_rule),
  'Kept ' || a.name || ' apart from ' || b.name || '.'
from notf_name_suggestion s join notf_institution a on a.id = s.institution_id join notf_institution b on b.id = s.same_as_id
where s.status = 'dismissed';

create temp table format2_action as
select *, row_number() over (order by time, first_place, label) as action_id
from (
  select *, count(*) filter (where not ends) over action as made, count(*) over action as touched,
    coalesce(min(place) filter (where not ends) over action, max(place) over action) as first_place,
    row_number() over (partition by label order by ends, target <> 'rule', kind <> 'change', place desc) as rank
  from format2_event
  window action as (partition by label))
where rank = 1;
create unique index temp.format2_action_label on format2_action (label);

insert into notf_action (id, kind, reviewer, decided_at, note, revision, summary)
select action_id, kind, coalesce(reviewer, 'Someone'), coalesce(time, ''), note,
  max(revision, (select count(*) from notf_state where name = 'review_revision')),
  iif(target = 'rule' or made + ends * touched = 1, summary,
    substr(summary, 1, length(summary) - 1) || ', and ' || (made + ends * touched - 1) || ' more.')
from format2_action;

create temp table format2_row as
select e.target, e.id, max(iif(e.ends, null, a.action_id)) as action_id, max(iif(e.ends, a.action_id, null)) as superseded_by
from format2_event e join format2_action a using (label)
group by e.target, e.id;

update notf_decision as d set action_id = x.action_id, superseded_by = x.superseded_by
from format2_row x where x.target = 'decision' and x.id = d.id;
update notf_rule as u set action_id = x.action_id, superseded_by = x.superseded_by
from format2_row x where x.target = 'rule' and x.id = u.id;
update notf_name_rule as n set action_id = x.action_id, superseded_by = x.superseded_by
from format2_row x where x.target = 'name' and x.id = n.id;

insert into notf_suggestion_verdict (
  suggestion_id, institution_id, same_as_id, similarity, reason, status, reviewer, decided_at, note,
  action_id, superseded_by, undone_at, undone_by)
select n.suggestion_id, n.institution_id, n.target_id, coalesce(s.similarity, 1), coalesce(s.reason, 'a reviewer had merged them'),
  'confirmed', n.reviewer, n.made_at, iif(n.undone_at is null, s.note, null), n.action_id, n.superseded_by, n.undone_at, n.undone_by
from notf_name_rule n left join notf_name_suggestion s on s.id = n.suggestion_id
where n.suggestion_id is not null
union all
select s.id, s.institution_id, s.same_as_id, s.similarity, s.reason, s.status, s.reviewer, coalesce(s.decided_at, ''), s.note,
  x.action_id, null, null, null
from notf_name_suggestion s join format2_row x on x.target = 'suggestion' and x.id = s.id;

drop table format2_event;
drop table format2_request;
drop table format2_decision;
drop table format2_rule_end;
drop table format2_action;
drop table format2_row;
