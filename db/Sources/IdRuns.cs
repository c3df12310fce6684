namespace Notf.Db.Sources;

/// <summary>
/// Joins rows with consecutive ids that moved by the same number of lines, and hands on each run's first id, last id and shift.
/// </summary>
internal sealed class IdRuns(Action<long, long, int> store)
{
    private (long First, long Last, int LineShift)? run;

    public int Count { get; private set; }

    public void Add(long id, int lineShift = 0)
    {
        Count++;
        if (run is not { } current || current.Last + 1 != id || current.LineShift != lineShift)
            End();
        run = (run?.First ?? id, id, lineShift);
    }

    public void End()
    {
        if (run is var (first, last, lineShift))
            store(first, last, lineShift);
        run = null;
    }
}
