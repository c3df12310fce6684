create view flag_comparables as
select f.flag_id, c.name as contract, x.similarity, x.has_seat
from notf_flag_comparable x
join notf_flag f on f.id = x.flag_row_id
join notf_contract c on c.id = x.contract_id;
