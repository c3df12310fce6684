create view communities as
select id as community_id, label, contracts, institutions, roles, density, first_run_id from notf_community;
