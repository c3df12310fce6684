namespace Notf.Reports.Pages.Data;

/// <summary>Numbers names in the order they are met, so that the data files spell each one once.</summary>
internal sealed class NameCodes(string kind)
{
    private readonly Dictionary<string, int> codes = [];
    private readonly List<string> names = [];

    public string Kind { get; } = kind;

    public IReadOnlyList<string> Names => names;

    public int CodeOf(string name)
    {
        if (codes.TryGetValue(name, out var code))
            return code;
        names.Add(name);
        return codes[name] = codes.Count;
    }
}

/// <summary>A column of a table in a data file. With <see cref="Codes"/> it holds their numbers in place of names.</summary>
internal sealed record Column(string Name, NameCodes? Codes = null);
