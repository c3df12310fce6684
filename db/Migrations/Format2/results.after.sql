-- The two longest result tables are kept in the order of their keys alone, which halves their size. EF cannot say "without rowid".
create table clustered (
  community_id integer not null, member_id integer not null, weight real not null,
  constraint PK_notf_community_contract primary key (community_id, member_id)) without rowid;
insert into clustered select community_id, member_id, weight from notf_community_contract;
drop table notf_community_contract;
alter table clustered rename to notf_community_contract;
create index IX_notf_community_contract_member_id on notf_community_contract (member_id);

create table clustered (
  flag_row_id integer not null, contract_id integer not null, similarity real not null, has_seat integer not null,
  constraint PK_notf_flag_comparable primary key (flag_row_id, contract_id)) without rowid;
insert into clustered select flag_row_id, contract_id, similarity, has_seat from notf_flag_comparable;
drop table notf_flag_comparable;
alter table clustered rename to notf_flag_comparable;
