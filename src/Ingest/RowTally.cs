using Notf.Common.Inputs;

namespace Notf.Ingest;

/// <summary>Counts a file's bad rows and keeps the first few to show. When strict, the first one refuses the file.</summary>
internal sealed class RowTally(bool strict)
{
    private const int RowsKept = 5;

    public int Count { get; private set; }

    public List<BadRow> First { get; } = [];

    public void Add(BadRow row)
    {
        if (strict)
            throw new InputException($"line {row.Line}: {row.Reason}; under --strict that refuses the whole file");
        if (Count++ < RowsKept)
            First.Add(row);
    }
}
