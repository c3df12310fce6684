-- Which communities is this bank in, and in which roles?
select c.community_id, c.label, c.contracts, group_concat(r.role, ', ') as roles
from community_institutions i
join communities c using (community_id)
join community_roles r using (community_id)
where i.institution = :institution
group by c.community_id
order by c.contracts desc;
