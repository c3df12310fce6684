create view extractor_quality as
select x.extractor, x.kind, r.name as role, x.contracts, x."rows", x.precision, x.recall
from notf_extractor_quality x
left join notf_role r on r.id = x.role_id;
