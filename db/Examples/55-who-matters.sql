-- Which owners are most central, and how much of the market has no second firm beside them?
select o.owner, round(o.pagerank_centrality, 4) as pagerank, l.role, round(l.sole_share, 2) as alone_in,
  round(l.sole_amount_share, 2) as by_amount
from owners o
join league_table_by_owner l using (owner)
order by o.pagerank_centrality desc, l.sole_share desc
limit 20;
