create view actions as
select a.id as action_id, a.reviewer, a.decided_at, a.summary, a.note, a.taken_back_by, a.taken_back_at, a.kind,
  (select key from notf_receipt where action_id = a.id) as key, a.remarks
from notf_action a;
