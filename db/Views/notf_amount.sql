create view notf_amount as
-- One row for each contract that has an amount.
select contract_id, amount, currency, origin, source_id, page, passage, is_disputed from notf_contract_amount;
