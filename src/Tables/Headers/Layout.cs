using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>A column of firms, and where their role comes from: a column, or else the header.</summary>
internal sealed record PartyColumn(int Firm, int RoleColumn = -1, string? Role = null)
{
    public int Count { get; set; } = -1;

    public int Confidence { get; set; } = -1;

    public List<(int Column, string Scheme)> Identifiers { get; } = [];

    public IEnumerable<int> Columns => Identifiers.Select(identifier => identifier.Column).Concat([Firm, RoleColumn, Count, Confidence]);
}

/// <summary>Which of the columns from Start up to End serves as what. A wide table has its roles in the header; a long one in a column.</summary>
internal sealed class Layout(ColumnName[] names, int start, int end, List<Row> sample)
{
    public ColumnName[] Names => names;

    public int Start => start;

    public int End => end;

    public int Contract { get; set; } = -1;

    /// <summary>The contract of every row, where a label, sheet or file names it.</summary>
    public string? NamedContract { get; set; }

    public int Date { get; set; } = -1;

    public int Snippet { get; set; } = -1;

    public List<PartyColumn> Parties { get; } = [];

    /// <summary>What keeps the layout from being complete: fields without a column, and mapped headers that the table lacks.</summary>
    public List<Field> Missing { get; } = [];

    public List<string> Absent { get; } = [];

    /// <summary>What was assumed in finding it.</summary>
    public List<string> Assumptions { get; } = [];

    /// <summary>The columns that are known, and left unread for a reason.</summary>
    public Dictionary<int, Fate> Declined { get; } = [];

    public bool IsComplete => Absent.Count == 0 && Missing.Count == 0;

    public bool IsWide => Parties.TrueForAll(party => party.RoleColumn < 0);

    public IEnumerable<int> Used => Parties.SelectMany(party => party.Columns).Concat([Contract, Date, Snippet]).Where(column => column >= 0);

    public IEnumerable<int> Unused => Enumerable.Range(start, end - start).Except(Used);

    /// <summary>In JSON, whether each value of the inner column lies within one of the outer's. In other tables always.</summary>
    public bool Encloses(int outer, int inner) => names[inner].Scope.StartsWith(names[outer].Scope, StringComparison.Ordinal);

    /// <summary>The first values of a column that are not blank.</summary>
    public List<string> ValuesOf(int column) => [.. sample.Select(row => row[column]).Where(value => value.Length > 0)];

    /// <summary>Whether many of the column's first values read as the names of firms.</summary>
    public bool HoldsFirms(int column) => ValuesOf(column) is { Count: > 0 } values && values.Count(FirmWords.LooksLikeFirm) * 3 >= values.Count;

    public bool HoldsDates(int column) => ValuesOf(column) is { Count: > 0 } values && values.TrueForAll(Dates.LooksLikeDate);

    public IEnumerable<string> Describe()
    {
        yield return $"contract: {(Contract >= 0 ? Column(Contract) : CellText.Quote(NamedContract!))}";
        foreach (var party in Parties)
        {
            yield return party.RoleColumn < 0 ? $"firms as {party.Role}: {Column(party.Firm)}" : $"institution: {Column(party.Firm)}";
            if (party.RoleColumn >= 0)
                yield return $"role: {Column(party.RoleColumn)}";
            foreach (var (column, _) in party.Identifiers)
                yield return $"identifier: {Column(column)}";
        }

        var optional = Parties.SelectMany(party => new[] { ("count", party.Count), ("confidence", party.Confidence) });
        foreach (var (field, column) in optional.Concat([("date", Date), ("snippet", Snippet)]).Distinct().Where(entry => entry.Item2 >= 0))
            yield return $"{field}: {Column(column)}";

        string Column(int column) => names[column].IsBlank ? names[column].Shown : $"column {names[column].Label}";
    }
}
