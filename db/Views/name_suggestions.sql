create view name_suggestions as
select x.id as suggestion_id, a.name as institution, b.name as same_as, x.similarity, x.reason, x.status, x.reviewer, x.decided_at, x.note
from notf_name_suggestion x
join notf_institution a on a.id = x.institution_id
join notf_institution b on b.id = x.same_as_id
where x.status <> 'open' or coalesce(a.stands_for_id, a.id) <> coalesce(b.stands_for_id, b.id);
