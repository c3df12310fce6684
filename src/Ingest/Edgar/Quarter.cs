namespace Notf.Ingest.Edgar;

/// <summary>A quarter of a year, which has one index.</summary>
internal readonly record struct Quarter(int Year, int Number)
{
    private static readonly DateOnly FirstIndexed = new(1993, 1, 1);

    public DateOnly FirstDay => new(Year, 3 * Number - 2, 1);

    public string IndexPath => $"Archives/edgar/full-index/{Year}/QTR{Number}/master.idx";

    public static Quarter Of(DateOnly day) => new(day.Year, (day.Month + 2) / 3);

    public static IEnumerable<Quarter> Between(DateOnly from, DateOnly to)
    {
        for (var day = Of(from < FirstIndexed ? FirstIndexed : from).FirstDay; day <= to; day = day.AddMonths(3))
            yield return Of(day);
    }

    public override string ToString() => $"{Year} Q{Number}";
}
