namespace Notf.Review.Tests;

/// <summary>The name is a spelling in a file, and a firm elsewhere.</summary>
internal sealed record Row(string Contract, string Name, string Role)
{
    public override string ToString() => $"{Contract},{Name},{Role}";
}

internal sealed record Version(long Source, int Feed, HashSet<Row> Rows);

/// <summary>What the manual says of sources, names and decisions, in lists and sets.</summary>
internal sealed class PlainModel
{
    private readonly HashSet<string> splitOff = [];
    private readonly List<(string From, string To)> merges = [];
    private readonly Dictionary<Row, Strike> strikes = [];
    private readonly Dictionary<Row, string> additions = [];

    /// <summary>The live ones.</summary>
    public List<Version> Versions { get; } = [];

    /// <summary>A row counts once for each feed that has it.</summary>
    private IEnumerable<Row> Mentions =>
        Versions.GroupBy(version => version.Feed).SelectMany(feed => feed.SelectMany(version => version.Rows).Distinct());

    private IEnumerable<string> Spellings => Mentions.Select(row => row.Name).Distinct();

    public string Firm(string spelling) => Root(Owner(spelling));

    public Row Resolve(Row row) => row with { Name = Firm(row.Name) };

    public bool HasMentions(string contract) => Mentions.Any(row => row.Contract == contract);

    public Dictionary<Row, int> Occurrences()
    {
        var counts = Mentions.Where(row => !IsStruck(row)).CountBy(Resolve).ToDictionary();
        foreach (var (row, spelling) in additions.Where(addition => HasMentions(addition.Key.Contract)))
            counts.TryAdd(row with { Name = Firm(spelling) }, 1);
        return counts;
    }

    public void Merge(string from, string to)
    {
        if (Firm(from) != Firm(to))
            merges.Add((Owner(from), Owner(to)));
    }

    /// <summary>False when there is nothing to split the spelling from.</summary>
    public bool Split(string spelling)
    {
        var owner = Owner(spelling);
        return merges.RemoveAll(merge => merge.From == owner) > 0 || merges.RemoveAll(merge => merge.To == owner) > 0
            || (Spellings.Count(other => Owner(other) == owner) > 1 && splitOff.Add(spelling));
    }

    /// <param name="row">With the firm as it was when the flag was raised.</param>
    public void Decide(string word, string kind, Row row, string shownAs)
    {
        var firm = Spellings.Where(spelling => Firm(spelling) == row.Name || Owner(spelling) == row.Name).ToHashSet();
        var named = firm.Contains(shownAs) ? shownAs : firm.First(spelling => Owner(spelling) == row.Name);
        var isNews = !strikes.ContainsKey(row) || Occurrences().ContainsKey(row);
        if (word != "undo" && (word == "confirm") == (kind == "spurious"))
        {
            foreach (var (added, _) in additions.Where(addition => addition.Key with { Name = Firm(addition.Value) } == row).ToList())
                additions.Remove(added);
        }

        if (word != "undo" && (word == "confirm") == (kind == "missing"))
            strikes.Remove(row);

        if (word != "confirm")
        {
            _ = kind == "spurious" ? strikes.Remove(row) : additions.Remove(row);
        }
        else if (kind == "missing")
        {
            additions.TryAdd(row, named);
        }
        else if (isNews)
        {
            HashSet<string> seen = [.. firm.Where(spelling => Mentions.Contains(row with { Name = spelling }))];
            HashSet<string> earlier = strikes.GetValueOrDefault(row)?.Seen ?? [];
            strikes[row] = new Strike([.. seen, .. earlier], [.. firm, .. earlier], seen.Count > 0 ? null : named);
        }
    }

    private string Owner(string spelling) => splitOff.Contains(spelling) ? $"only {spelling}" : spelling.ToLowerInvariant();

    private string Root(string owner)
    {
        var into = new Dictionary<string, string>();
        foreach (var (from, to) in merges.Where(merge => Follow(merge.From) != Follow(merge.To)))
            into[Follow(from)] = Follow(to);
        return Follow(owner);

        string Follow(string name) => into.TryGetValue(name, out var next) ? Follow(next) : name;
    }

    private bool IsStruck(Row mention) => strikes.Any(strike => strike.Key == mention with { Name = strike.Key.Name }
        && strike.Value.Firm.Contains(mention.Name)
        && strike.Value.Seen.Append(strike.Value.Named).Any(seen => seen is not null && Firm(seen) == Firm(mention.Name)));

    /// <summary>
    /// The spellings of the rows that the reviewer saw, those of the whole firm at the time, and its name if they saw no row.
    /// </summary>
    private sealed record Strike(HashSet<string> Seen, HashSet<string> Firm, string? Named);
}
