namespace Notf.Db.Sources;

/// <summary>
/// Settles which amount and which attributes count for each contract: a table's before a document's, those before what is read in evidence,
/// and among equals the newest source's.
/// </summary>
internal static class ContractFacts
{
    public const string KindAttribute = "document kind";

    // A document that is evidence for several contracts does not say whose its amount is.
    private const string Stated =
        $"""
        with stated as (
          select cs.contract_id, x.attribute, x.value, x.amount, x.currency, x.page, x.passage, s.source_id, x.id,
            x.is_from_document as rank
          from notf_source f
          cross join notf_stated_facts s on s.source_id = f.id
          cross join notf_contract_fact x on x.id between s.first_fact_id and s.last_fact_id
          cross join notf_contract_spelling cs on cs.id = x.contract_spelling_id
          where f.withdrawn_at is null
          union all
          select contract_id, '{KindAttribute}', kind, null, null, null, null, source_id, document_id, 2
          from notf_contract_document where kind is not null
          union all
          select min(p.contract_id), null, null, d.amount, d.currency, d.amount_page, d.amount_passage, d.source_id, d.id, 2
          from notf_contract_document p join notf_document d on d.id = p.document_id
          where d.amount is not null
          group by d.id having count(*) = 1)
        """;

    public static void Settle(Database database)
    {
        database.Execute("delete from notf_contract_amount");
        database.Execute(
            $"""
            {Stated},
            latest as (
              select x.*, rank() over (partition by contract_id, coalesce(f.feed_id, -f.id) order by f.id desc) as age
              from stated x join notf_source f on f.id = x.source_id where amount is not null)
            insert into notf_contract_amount (contract_id, amount, currency, origin, source_id, page, passage, is_disputed)
            select contract_id, amount, currency, case rank when 0 then 'table' when 1 then 'document' else 'evidence' end,
              source_id, page, passage, is_disputed
            from (
              select *, row_number() over (contract order by rank, source_id desc, id) as place,
                max(amount) over contract > 1.001 * min(amount) over contract
                  or max(currency) over contract is not min(currency) over contract as is_disputed
              from latest where age = 1 window contract as (partition by contract_id))
            where place = 1
            """);
        database.Execute("delete from notf_contract_attribute");
        database.Execute(
            $"""
            {Stated}
            insert or ignore into notf_contract_attribute (contract_id, attribute, value)
            select contract_id, attribute, value
            from (
              select contract_id, attribute, value, rank() over (partition by contract_id, attribute order by rank, source_id desc) as place
              from stated where attribute is not null)
            where place = 1
            """);
    }
}
