namespace Notf.Db;

/// <summary>Brings tables of results up to date by writing only the rows that differ. Use it inside a write.</summary>
internal sealed class TableUpdates(Database database)
{
    private readonly List<Func<Database, Action<Database>>> comparisons = [];

    /// <summary>Nothing else may change the table in this transaction, since it is compared as last committed.</summary>
    public void Add<T>(IEnumerable<T> rows)
        where T : class => comparisons.Add(committed => new ChangedRows<T>(committed, rows).Write);

    /// <summary>A second connection compares the tables while the other work is prepared or done. What is ready is written first.</summary>
    public void WriteWith<T>(Task<T> preparing, Action<T> otherWork)
    {
        var comparing = Task.Run(() =>
        {
            using var committed = Database.Open(database.Path, cancellation: database.Cancellation);
            return comparisons.ConvertAll(compare => compare(committed));
        });
        try
        {
            Action[] writes =
            [
                () => comparing.GetAwaiter().GetResult().ForEach(write => write(database)),
                () => otherWork(preparing.GetAwaiter().GetResult()),
            ];
            var first = Task.WaitAny(comparing, preparing);
            writes[first]();
            writes[1 - first]();
        }
        finally
        {
            Task.WaitAny(comparing);
        }
    }
}
