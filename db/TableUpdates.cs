namespace Notf.Db;

/// <summary>Brings tables of results up to date by writing only the rows that differ. Use it inside a write.</summary>
internal sealed class TableUpdates(Database database)
{
    private readonly List<Func<Database, Action<Database>>> comparisons = [];

    /// <summary>Nothing else may change the table in this transaction, since it is compared as last committed.</summary>
    public void Add<T>(IEnumerable<T> rows)
        where T : class => comparisons.Add(committed => new ChangedRows<T>(committed, rows).Write);

    /// <summary>A second connection compares the tables while this one does the other work.</summary>
    public void WriteAfter(Action otherWork)
    {
        var comparing = Task.Run(() =>
        {
            using var committed = Database.Open(database.Path, cancellation: database.Cancellation);
            return comparisons.ConvertAll(compare => compare(committed));
        });
        try
        {
            otherWork();
        }
        finally
        {
            Task.WaitAny(comparing);
        }

        comparing.GetAwaiter().GetResult().ForEach(write => write(database));
    }
}
