using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>What the first values of a column are, leaving out blanks and placeholders.</summary>
internal sealed class ColumnProfile
{
    private readonly int[] counts = new int[(int)ValueKind.Prose + 1];

    public ColumnProfile(IEnumerable<string> cells, HeaderWords words)
    {
        foreach (var cell in cells)
        {
            if (words.KindOf(cell) is not ValueKind.None and var kind)
            {
                counts[(int)kind]++;
                Values.Add(cell);
            }
        }

        Kind = (ValueKind)Array.IndexOf(counts, counts.Max());
    }

    public List<string> Values { get; } = [];

    /// <summary>The commonest.</summary>
    public ValueKind Kind { get; }

    public int Distinct => Values.Distinct().Count();

    /// <summary>Whether more than two in three are of these kinds.</summary>
    public bool IsMostly(params ReadOnlySpan<ValueKind> kinds) => Count(kinds) * 3 > Values.Count * 2;

    public int Count(params ReadOnlySpan<ValueKind> kinds)
    {
        var count = 0;
        foreach (var kind in kinds)
            count += counts[(int)kind];
        return count;
    }

    /// <summary>
    /// In how many columns of numbers, dates, codes or firms a row has one too, and in how many it has something else. A header has
    /// something else. Years and small numbers head columns as well as fill them, and tell nothing.
    /// </summary>
    public static (int Alike, int Unlike) Compare(Row row, Func<int, ColumnProfile> profileOf, HeaderWords words)
    {
        const int maxColumns = 40;
        var (alike, unlike) = (0, 0);
        for (var column = 0; column < Math.Min(row.Cells.Length, maxColumns); column++)
        {
            var cell = row[column];
            if (words.KindOf(cell) is not ValueKind.None and var kind
                && profileOf(column).Kind is (ValueKind.Number or ValueKind.Date or ValueKind.Code or ValueKind.Firm) and var usual
                && !(kind == ValueKind.Number && (cell.Length <= 2 || cell is ['1', '9', _, _] or ['2', '0', _, _])))
            {
                var isAlike = kind == usual && (kind is ValueKind.Number or ValueKind.Date || !words.IsKnown(cell))
                    && (kind != ValueKind.Firm || FirmWords.IsWholeName(cell));
                (alike, unlike) = isAlike ? (alike + 1, unlike) : (alike, unlike + 1);
            }
        }

        return (alike, unlike);
    }
}
