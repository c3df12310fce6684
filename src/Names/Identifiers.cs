namespace Notf.Names;

/// <summary>
/// An identifier is written with its scheme: "LEI 5493…", "CIK 1234", or "ID x" from a column that the user named.
/// Those of one spelling are joined by semicolons, the most trusted first.
/// </summary>
internal static class Identifiers
{
    public const string Lei = "LEI", Cik = "CIK", Own = "ID";

    private const string Separator = "; ";

    /// <summary>Null when the text cannot be one of this scheme. A spreadsheet drops a CIK's zeros, and a data frame adds ".0".</summary>
    public static string? Parse(string scheme, string text)
    {
        var value = text.EndsWith(".0", StringComparison.Ordinal) && text[..^2].All(char.IsAsciiDigit) ? text[..^2] : text;
        if (scheme != Own)
            value = string.Concat(value.ToUpperInvariant().Where(letter => letter is not (' ' or '-' or ':')));
        if (scheme == Cik)
            value = (value.StartsWith(Cik, StringComparison.Ordinal) ? value[Cik.Length..] : value).TrimStart('0');
        var isValid = scheme switch
        {
            Lei => value.Length == 20 && value.All(char.IsAsciiLetterOrDigit) && value.Any(letter => letter != value[0]),
            Cik => value.Length is > 0 and <= 10 && value.All(char.IsAsciiDigit),
            _ => value.Length is > 0 and <= 100 && !value.Contains(Separator, StringComparison.Ordinal),
        };
        return isValid ? $"{scheme} {value}" : null;
    }

    public static string Join(string? first, string second) => first is null ? second : first + Separator + second;

    public static string[] Split(string identifiers) => identifiers.Split(Separator, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether two firms have different identifiers of one scheme. An LEI and a CIK say nothing of each other.</summary>
    public static bool Conflict(IEnumerable<string> one, IEnumerable<string> other) =>
        one.GroupBy(SchemeOf).Any(own => other.Any(theirs => SchemeOf(theirs) == own.Key) && !own.Intersect(other).Any());

    private static string SchemeOf(string identifier) => identifier[..identifier.IndexOf(' ')];
}
