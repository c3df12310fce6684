create view run_notes as
select run_id, note from notf_run_note;
