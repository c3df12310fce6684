using Notf.Db.Model;

namespace Notf.Db.Sources;

/// <summary>Stores the amounts and attributes that a version states. Those of the version before it are shared, not stored again.</summary>
internal sealed class FactWriter
{
    private readonly Database database;
    private readonly Dictionary<ContractFact, long> earlier = [];
    private readonly IdRuns stated;
    private int inserted;

    public FactWriter(Database database, long sourceId)
    {
        this.database = database;
        stated = new IdRuns(
            (first, last, _) => database.Insert(new StatedFacts { SourceId = (int)sourceId, FirstFactId = first, LastFactId = last }));
        var before = database.Number(
            "select max(f.id) from notf_source new join notf_source f on f.feed_id = new.feed_id and f.id < new.id where new.id = ?",
            sourceId);
        if (before == 0)
            return;
        var facts = database.Rows<ContractFact>(
            """
            select x.* from notf_stated_facts s cross join notf_contract_fact x on x.id between s.first_fact_id and s.last_fact_id
            where s.source_id = @before
            """,
            new { before });
        foreach (var fact in facts)
            earlier[fact with { Id = 0 }] = fact.Id;
    }

    /// <summary>It states just what the version before it did.</summary>
    public bool IsAsBefore => inserted == 0 && stated.Count >= earlier.Count;

    public static void Copy(Database database, long from, long to) => database.Run(
        """
        insert into notf_stated_facts (source_id, first_fact_id, last_fact_id)
        select @to, first_fact_id, last_fact_id from notf_stated_facts where source_id = @from order by id
        """,
        new { from, to });

    public void Add(ContractFact fact)
    {
        if (!earlier.TryGetValue(fact, out var id))
            (id, inserted) = (database.Insert(fact), inserted + 1);
        stated.Add(id);
    }

    public void Finish() => stated.End();
}
