create view receipts as
select key, outcome, action_id, message from notf_receipt;
