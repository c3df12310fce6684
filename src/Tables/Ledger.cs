using System.Globalization;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>
/// Accounts for every filled cell of a file. Readers mark what they made of a row's cells; closing the row counts each cell
/// under its mark, and one that nobody marked as not used. So a reader cannot lose a value in silence, even by mistake.
/// </summary>
internal sealed class Ledger(bool strict)
{
    private readonly OrderedDictionary<(string Place, Fate Fate), OrderedDictionary<string, CellCount>> noted = [];
    private readonly List<(int Column, Fate Fate)> remarks = [];
    private readonly List<string> statements = [];
    private Fate?[] marks = [];

    // A column's cells mostly share one fate, so its last tally saves looking it up.
    private (Fate Fate, ColumnName[] Names, CellCount Tally)[] recent = [];

    /// <summary>How many cells have been closed under each fate that has no note.</summary>
    public (long Stored, long Rejected, long Header) Unnoted { get; private set; }

    public IEnumerable<string> Notes => statements.Concat(noted.Select(entry => Describe(entry.Key.Place, entry.Key.Fate, entry.Value)));

    public IEnumerable<string> Warnings =>
        noted.Where(entry => entry.Key.Fate.IsLoss).Select(entry => Describe(entry.Key.Place, entry.Key.Fate, entry.Value));

    /// <summary>Says what was assumed.</summary>
    public void State(string note)
    {
        const int maxStatements = 1000;
        if (statements.Count < maxStatements && !statements.Contains(note))
            statements.Add(note);
    }

    /// <summary>Sets the fate of a cell in the row at hand; -1 is no column.</summary>
    public void Mark(int column, Fate fate)
    {
        if (column >= marks.Length)
            Array.Resize(ref marks, column + 16);
        if (column >= 0)
            marks[column] = fate;
    }

    /// <summary>Sets the fate of a run of cells, whatever was said of them before.</summary>
    public void MarkAll(int start, int end, Fate fate)
    {
        remarks.RemoveAll(remark => remark.Column >= start && remark.Column < end);
        for (var column = start; column < end; column++)
            Mark(column, fate);
    }

    /// <summary>Counts a cell in a note besides its fate, as when a part of it is left out.</summary>
    public void Remark(int column, Fate fate) => remarks.Add((column, fate));

    /// <exception cref="InputException">A value is lost, and the reading is strict.</exception>
    public void Close(Row row, ColumnName[] names, string place)
    {
        var (stored, rejected, header) = Unnoted;
        for (var column = 0; column < row.Cells.Length; column++)
        {
            if (!row.IsWritten(column))
                continue;
            var fate = (column < marks.Length ? marks[column] : null) ?? Fate.Unused;
            if (ReferenceEquals(fate, Fate.Stored))
                stored++;
            else if (fate.IsNoted)
                Count(row, column, fate, names, place);
            else if (ReferenceEquals(fate, Fate.Rejected))
                rejected++;
            else
                header++;
        }

        foreach (var (column, fate) in remarks)
        {
            if (row.IsWritten(column))
                Count(row, column, fate, names, place);
        }

        Unnoted = (stored, rejected, header);
        remarks.Clear();
        Array.Clear(marks, 0, Math.Min(marks.Length, Math.Max(row.Cells.Length, names.Length)));
    }

    /// <summary>Closes a row whose cells all have one fate.</summary>
    public void Close(Row row, Fate fate, ColumnName[] names, string place)
    {
        MarkAll(0, row.Cells.Length, fate);
        Close(row, names, place);
    }

    /// <summary>Counts what is struck out in a row, which is in none of its cells.</summary>
    public void CountStruck(Row row, ColumnName[] names, string place)
    {
        foreach (var (column, text) in row.Struck ?? [])
            TallyOf(place, Fate.Struck, LabelOf(column, names), text, row.Line).Cells++;
    }

    /// <summary>Gives another fate to the cells of a column that have been closed.</summary>
    public void Move(string place, ColumnName name, Fate from, Fate to)
    {
        if (!noted.TryGetValue((place, from), out var columns) || !columns.Remove(name.Label, out var moved))
            return;
        TallyOf(place, to, name.Label, moved.Example, moved.Line).Cells += moved.Cells;
        if (columns.Count == 0)
            noted.Remove((place, from));
        recent = [];
    }

    /// <summary>Counts a whole sheet that is not read.</summary>
    public void PassOver(Table table, string why)
    {
        string amount;
        try
        {
            amount = Plural.Of(table.Rows.Sum(row => (long)row.Filled.Count()), "value");
        }
        catch (InputException failure)
        {
            amount = failure.Message;
        }

        if (amount != Plural.Of(0, "value"))
            statements.Add($"{table.Place}passed over ({amount}), {why}");
    }

    private static string Describe(string place, Fate fate, OrderedDictionary<string, CellCount> columns)
    {
        var counts = columns.Select(column => $"{column.Key} ({Plural.Of(column.Value.Cells, "value")})");
        var first = columns.GetAt(0).Value;
        var example = fate.Note.StartsWith(Fate.Unused.Note, StringComparison.Ordinal) || fate == Fate.Attribute ? ""
            : string.Create(CultureInfo.InvariantCulture, $"; the first is {CellText.Quote(first.Example)} on line {first.Line}");
        return $"{place}{fate.Note}: {string.Join(", ", counts)}{example}{(fate.Advice is null ? "" : $"; {fate.Advice}")}";
    }

    private static string LabelOf(int column, ColumnName[] names) =>
        column < names.Length ? names[column].Label : ColumnName.Lettered(column);

    private CellCount TallyOf(string place, Fate fate, string label, string example, int line)
    {
        noted.TryAdd((place, fate), []);
        noted[(place, fate)].TryAdd(label, new CellCount(example, line));
        return noted[(place, fate)][label];
    }

    private void Count(Row row, int column, Fate fate, ColumnName[] names, string place)
    {
        if (column >= recent.Length)
            Array.Resize(ref recent, column + 16);
        if (!ReferenceEquals(recent[column].Fate, fate) || recent[column].Names != names || names.Length == 0)
        {
            var label = LabelOf(column, names);
            var example = row[column].Replace(Row.ListSeparator, ';');
            if (strict && fate.IsLoss)
            {
                throw new InputException(
                    $"{place}line {row.LineOf(column)}: {CellText.Quote(example)} in {label} would be among the {fate.Note}; "
                    + "under --strict that refuses the whole file");
            }

            recent[column] = (fate, names, TallyOf(place, fate, label, example, row.LineOf(column)));
        }

        recent[column].Tally.Cells++;
    }

    private sealed record CellCount(string Example, int Line)
    {
        public long Cells { get; set; }
    }
}
