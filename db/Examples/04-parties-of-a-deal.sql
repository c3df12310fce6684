-- Who is in this deal, and where does it say so?
select role, institution, institution_as_written, source, page, line
from mentions
where contract = :contract
order by role, institution, source, line;
