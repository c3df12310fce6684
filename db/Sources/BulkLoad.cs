namespace Notf.Db.Sources;

/// <summary>
/// Sets the indexes of the mentions aside during a large load: sorting once costs a fraction of placing each row.
/// It all happens inside the load's transaction, so neither a reader nor a crash ever finds them missing.
/// </summary>
internal sealed class MentionIndexes(Database database)
{
    private const int SmallLoad = 20_000;

    private readonly long worthwhileFrom = Math.Max(SmallLoad, database.Number("select max(id) from notf_mention") / 8);
    private List<string>? dropped;

    public void SetAsideIfWorthwhile(int added)
    {
        if (dropped is null && added >= worthwhileFrom)
            dropped = database.DropIndexes("notf_mention");
    }

    public void Rebuild(IProgress<string>? progress)
    {
        if (dropped is null)
            return;
        progress?.Report("Indexing the mentions");
        database.MakeIndexes(dropped);
    }
}
