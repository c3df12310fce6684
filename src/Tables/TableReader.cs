using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>Goes down one table: past its titles, through its rows, and on to any further header and the rows under that.</summary>
internal sealed class TableReader(Table table, HeaderSearch search, TableSettings settings, Ledger ledger)
{
    private readonly List<Row> ahead = [];
    private readonly List<Finding> found = [];
    private readonly Dictionary<string, (Heading, List<RowReader>)> earlier = [];
    private Heading heading = null!;
    private List<RowReader> readers = [];
    private string? label;

    /// <summary>Whether the rows at hand stand under a header that is not understood.</summary>
    private bool isLost;

    /// <summary>The rows that are neither titles nor headers, each with the names of its columns.</summary>
    public Action<Row, ColumnName[]>? OnRow { get; init; }

    /// <summary>How many rows have given a mention so far.</summary>
    public int RowsStored { get; private set; }

    /// <exception cref="InputException">A header leaves a doubt.</exception>
    public IEnumerable<Finding> Read(Heading first)
    {
        using var rows = table.Rows.GetEnumerator();
        var (position, followsGap, contract) = (0, false, "");
        while (Next(rows) is { } row)
        {
            if (row.Struck is not null)
                ledger.CountStruck(row, position > first.Position ? heading.Names : [], table.Place);
            if (row.IsBlank)
            {
                followsGap = true;
                continue;
            }

            if (position < first.Position)
            {
                PassTitle(row, first);
            }
            else if (position == first.Position && first.Rows.Count > 0)
            {
                position += Enter(first, row, rows, position) - 1;
            }
            else
            {
                if (position == 0)
                    Use(first, position);
                var previous = contract;
                contract = row[heading.Layouts[0].Contract];

                // Looking at every row for a header would be slow, and none has the contract of the row before.
                var mayHead = !table.HasKeys && (contract != previous || contract.Length == 0 || heading.Layouts.Count > 1);
                if ((row.Part == RowPart.Unknown ? mayHead : row.Part == RowPart.Header) && NextHeading(row, rows, followsGap) is { } next)
                    position += Enter(next, row, rows, position) - 1;
                else
                    ReadRow(row, followsGap);
            }

            (position, followsGap) = (position + 1, false);
            foreach (var finding in found)
                yield return finding;
            found.Clear();
        }

        foreach (var described in earlier.Values.SelectMany(known => known.Item2).SelectMany(reader => reader.Contracts()))
            yield return described;
    }

    private Row? Next(IEnumerator<Row> rows)
    {
        if (ahead.Count == 0)
            return rows.MoveNext() ? rows.Current : null;
        var row = ahead[0];
        ahead.RemoveAt(0);
        return row;
    }

    /// <summary>This row and the filled ones after it, up to so many in all.</summary>
    private List<Row> Peek(Row row, IEnumerator<Row> rows, int count)
    {
        while (ahead.Count < count - 1 && rows.MoveNext())
            ahead.Add(rows.Current);
        return [row, .. ahead.Take(count - 1).Where(next => !next.IsBlank)];
    }

    private void PassTitle(Row row, Heading first)
    {
        if (row.Problem is not null)
            ledger.State($"{table.Place}line {row.Line}, above the header, is passed over: {CellText.Quote(row.Text)}");
        if (!TakeLabel(row, first))
            ledger.Close(row, Fate.Title, [], table.Place);
    }

    private bool TakeLabel(Row row, Heading under)
    {
        if (under.Layouts[0].Contract >= 0 || settings.Columns.Count > 0 || HeaderSearch.LabelledContract(row) is not { } named)
            return false;
        label = named;
        ledger.Close(row, Fate.Stored, [], table.Place);
        return true;
    }

    /// <summary>A later row is a header only if it is unlike the data above and below it, and the rows below agree with it.</summary>
    private Heading? NextHeading(Row row, IEnumerator<Row> rows, bool followsGap)
    {
        var (layout, isMarked) = (heading.Layouts[0], row.Part == RowPart.Header);
        if (!isMarked && !followsGap && IsPlainlyData(row, layout))
            return null;
        var near = row[layout.Contract].Length == 0 ? Peek(row, rows, HeaderSearch.MaxHeaderRows)
            : HasField(row) || isMarked ? [row] : null;
        if (!isMarked && near?.Exists(HasField) != true && (heading.Rows.Count == 0 || row[0] != heading.Rows[0][0] || row[0].Length == 0))
            return null;

        var top = heading.Rows.Count < 2 ? [row] : Peek(row, rows, Table.SampleRows).Take(heading.Rows.Count);
        if (heading.Rows.Count > 0 && KeyOf(top) == KeyOf(heading.Rows))
            return heading;
        var (alike, unlike) = ColumnProfile.Compare(row, layout.Profile, search.Words);
        var isPlain = isMarked || search.Words.IsMostlyHeaders(row);
        if (near is null || (alike > 0 && !isPlain))
            return null;

        // A cell such as "Bank" or "Date" in a row of data does not make it a header.
        var below = Peek(row, rows, Table.SampleRows);
        return near.Exists(next => next.Filled.Count(search.Words.IsKnown) > 1 || next.Origins is not null)
            && (isPlain || followsGap || unlike > 1 || row.Filled.All(search.Words.IsKnown))
            ? search.At(table, below, heading.Implied, below)
            : null;
    }

    /// <summary>A quick test that spares a wide table the weighing of each row's words: a code, and a date or several figures.</summary>
    private static bool IsPlainlyData(Row row, Layout layout) => row[layout.Contract].AsSpan().ContainsAnyInRange('0', '9')
        && (row[layout.Date] is [>= '0' and <= '9', _, _, _, _, _, ..] || row.Cells.Count(cell => cell is [>= '0' and <= '9', ..]) > 3);

    private bool HasField(Row row)
    {
        const int maxLength = 60;
        foreach (var cell in row.Cells)
        {
            if (cell.Length <= maxLength && !cell.AsSpan().ContainsAnyInRange('0', '9') && search.Words.IsField(CellText.Trim(cell)))
                return true;
        }

        return false;
    }

    private static string KeyOf(IEnumerable<Row> rows) =>
        string.Join('\n', rows.Select(row => string.Join('\t', row.Cells.Select(CellText.Trim)).TrimEnd('\t'))).ToUpperInvariant();

    /// <summary>Takes a header's rows, and returns how many they are.</summary>
    private int Enter(Heading next, Row row, IEnumerator<Row> rows, int position)
    {
        var isRepeat = earlier.ContainsKey(KeyOf(next.Rows));
        if (!isRepeat && earlier.Count > 0)
            ledger.State($"{table.Place}line {row.Line} is another header, and the rows below are read by it");
        if (!isRepeat && next.Rows.Count > 1)
            ledger.State($"{table.Place}lines {row.Line} to {next.Rows[^1].Line} are read as one header");
        Use(next, position);
        for (var taken = 1; ; taken++)
        {
            ledger.Close(row, isRepeat ? Fate.RepeatedHeader : Fate.Header, heading.Names, table.Place);
            if (taken == next.Rows.Count)
                return taken;
            do
                row = Next(rows)!;
            while (row.IsBlank);
        }
    }

    private void Use(Heading next, int position)
    {
        if (!earlier.TryGetValue(KeyOf(next.Rows), out var known))
        {
            if (earlier.Count > 0 && next.Layouts.Select(layout => LayoutDoubts.About(layout, settings)).OfType<Doubt>()
                .FirstOrDefault() is { } doubt)
            {
                throw new InputException(
                    $"{table.Place}line {next.Line}: {doubt.Cause}. {doubt.Options}, with this table in a file of its own");
            }

            var body = table.FilledRows.Skip(position + next.Rows.Count);
            earlier[KeyOf(next.Rows)] = known =
                (next, next.Layouts.ConvertAll(layout => new RowReader(table, next, layout, settings, ledger, body)));
            foreach (var assumption in next.Layouts.SelectMany(layout => layout.Assumptions))
                ledger.State((next.Implied.Contract is null ? table.Place : "") + assumption);
        }

        (heading, readers, isLost) = (known.Item1, known.Item2, false);
    }

    private void ReadRow(Row row, bool followsGap)
    {
        if (row.Problem is not null)
        {
            found.Add(RowReader.Reject(table, row, row.Problem));
            return;
        }

        if (TakeLabel(row, heading))
            return;
        if (row.Part == RowPart.Prose)
        {
            ledger.Close(row, Fate.Remark, [], table.Place);
            return;
        }

        isLost |= row.Part == RowPart.Header
            || (!table.HasKeys && OtherRows.IsUnknownHeader(row, heading.Layouts[0], search.Words, followsGap));
        if (isLost)
        {
            ledger.Close(row, Fate.OtherTable, [], table.Place);
            return;
        }

        OnRow?.Invoke(row, heading.Names);
        foreach (var reader in readers)
            reader.Read(row, label, followsGap, found);
        RowsStored += found is [.., FoundMention] ? 1 : 0;
        ledger.Close(row, heading.Names, table.Place);
    }
}
