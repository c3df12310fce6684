create view ownership as
select a.name as institution, b.name as parent, l.from_date, l.to_date, l.change_id
from notf_owner_link l
join notf_institution a on a.id = l.institution_id
join notf_institution b on b.id = l.parent_id;
