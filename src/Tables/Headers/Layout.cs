using Notf.Common;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>A column of firms, and where their role comes from: a column, or else the header.</summary>
internal sealed record PartyColumn(int Firm, int RoleColumn = -1, string? Role = null)
{
    public int Count { get; set; } = -1;

    public int Confidence { get; set; } = -1;

    public int Quote { get; set; } = -1;

    public int Page { get; set; } = -1;

    public List<(int Column, string Scheme)> Identifiers { get; } = [];

    public IEnumerable<int> Columns =>
        Identifiers.Select(identifier => identifier.Column).Concat([Firm, RoleColumn, Count, Confidence, Quote, Page]);
}

/// <summary>
/// Which of the columns from Start up to End serves as what. A wide table has its roles in the header; a long one in a column.
/// </summary>
internal sealed class Layout(ColumnName[] names, int start, int end, List<Row> sample, HeaderWords words)
{
    private readonly Dictionary<int, ColumnProfile> profiles = [];

    public ColumnName[] Names => names;

    public int Start => start;

    public int End => end;

    public int Contract { get; set; } = -1;

    /// <summary>The contract of every row, where a label, sheet or file names it.</summary>
    public string? NamedContract { get; set; }

    public int Date { get; set; } = -1;

    public int Document { get; set; } = -1;

    public int Amount { get; set; } = -1;

    public int Currency { get; set; } = -1;

    /// <summary>What the amount's header says of it.</summary>
    public AmountUnit AmountUnit { get; set; }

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

    public IEnumerable<int> Used =>
        Parties.SelectMany(party => party.Columns).Concat([Contract, Date, Document, Amount, Currency]).Where(column => column >= 0);

    public IEnumerable<int> Unused => Enumerable.Range(start, end - start).Except(Used);

    /// <summary>In JSON, whether each value of the inner column lies within one of the outer's. In other tables always.</summary>
    public bool Encloses(int outer, int inner) => names[inner].Scope.StartsWith(names[outer].Scope, StringComparison.Ordinal);

    /// <summary>Whether a column belongs to the contract or a party, rather than to the export around them or to some other list.</summary>
    public bool IsOwn(int column) => Contract < 0
        || (Encloses(Contract, column) && (Encloses(column, Contract) || Parties.Exists(party => Encloses(column, party.Firm))));

    /// <summary>How many of the first rows name a firm.</summary>
    public int RowsWithFirms => sample.Count(row => Parties.Exists(party => row[party.Firm].Length > 0));

    public ColumnProfile Profile(int column) => profiles.TryGetValue(column, out var known)
        ? known : profiles[column] = new(sample.Where(row => row.Part == RowPart.Unknown).Select(row => row[column]), words);

    /// <summary>Of the values that one column has in several of the first rows, with how many the other column varies.</summary>
    public (int Varying, int Repeated) Variation(int column, int within)
    {
        var groups = sample.Where(row => row[column].Length > 0 && (within < 0 || row[within].Length > 0))
            .GroupBy(row => row[within], row => CellText.Fold(row[column])).Where(group => group.Count() > 1).ToList();
        return (groups.Count(group => group.Distinct().Count() > 1), groups.Count);
    }

    /// <summary>Whether two columns mostly open with the same word, as a name does in two forms.</summary>
    public bool AreTwins(int column, int other)
    {
        var both = sample.FindAll(row => row[column].Length > 0 && row[other].Length > 0);
        return both.Count(row => Opening(row[column]) == Opening(row[other])) * 3 > both.Count * 2;

        static string? Opening(string name) =>
            Notf.Names.Folding.Words(name).Find(word => word is not ("the" or "bank" or "banco" or "of"));
    }

    /// <summary>The first values of a column that are not blank.</summary>
    public List<string> ValuesOf(int column) => [.. sample.Select(row => row[column]).Where(value => value.Length > 0)];

    /// <summary>Whether many of the column's first values read as the names of firms.</summary>
    public bool HoldsFirms(int column) =>
        ValuesOf(column) is { Count: > 0 } values && values.Count(FirmWords.LooksLikeFirm) * 3 >= values.Count;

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

        var optional = Parties.SelectMany(party =>
            new[] { ("count", party.Count), ("confidence", party.Confidence), ("quote", party.Quote), ("page", party.Page) });
        (string, int)[] shared = [("date", Date), ("document", Document), ("amount", Amount), ("currency", Currency)];
        foreach (var (field, column) in optional.Concat(shared).Distinct().Where(entry => entry.Item2 >= 0))
            yield return $"{field}: {Column(column)}";

        string Column(int column) => names[column].IsBlank ? names[column].Shown : $"column {names[column].Label}";
    }
}
