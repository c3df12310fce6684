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
            if (Task.WaitAny(comparing, preparing) == 0)
            {
                WriteCompared();
                DoOtherWork();
            }
            else
            {
                DoOtherWork();
                WriteCompared();
            }
        }
        finally
        {
            Task.WaitAny(comparing);
        }

        void WriteCompared() => comparing.GetAwaiter().GetResult().ForEach(write => write(database));

        void DoOtherWork() => otherWork(preparing.GetAwaiter().GetResult());
    }
}
