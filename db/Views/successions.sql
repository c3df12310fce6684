create view successions as
select x.syndicate_id, r.name as role, f.name as from_institution, t.name as to_institution, c.name as first_contract, x.date,
  x.deals_before, x.deals_after, x.last_date, x.deals_since, x.ended, x.share, x.same_owner
from notf_succession x
join notf_role r on r.id = x.role_id
join notf_institution f on f.id = x.from_id
join notf_institution t on t.id = x.to_id
join notf_contract c on c.id = x.first_contract_id;
