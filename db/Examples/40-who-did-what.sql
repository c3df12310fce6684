-- What has each reviewer done, and how much of it was taken back?
select reviewer, kind, count(*) as actions, count(taken_back_by) as taken_back, max(decided_at) as latest
from actions
group by reviewer, kind
order by reviewer, actions desc;
