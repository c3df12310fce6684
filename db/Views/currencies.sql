create view currencies as
select currency, contracts, share, amount, id = 1 as is_main from notf_currency;
