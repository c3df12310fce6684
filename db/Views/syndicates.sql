create view syndicates as
select id as syndicate_id, label, contracts, first_run_id from notf_syndicate;
