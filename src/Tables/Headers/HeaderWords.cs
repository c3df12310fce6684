using System.Collections.Frozen;
using Notf.Names;

namespace Notf.Tables.Headers;

/// <summary>What a text would mean as a header, under the vocabulary and the headers that the user named.</summary>
internal sealed class HeaderWords
{
    /// <summary>Words that make another role of the one that they stand beside.</summary>
    private static readonly FrozenSet<string> Qualifiers =
        "lead co colead joint senior junior master special primary backup sub owner indenture managing sole".Split(' ').ToFrozenSet();

    /// <summary>Words under a role that say no more than that its firms stand there.</summary>
    private static readonly FrozenSet<string> Fillers = "name names legalname fullname other others first second third".Split(' ').ToFrozenSet();

    private static readonly Lazy<FrozenSet<string>> Listed =
        new(() => BuiltInRoles.All.SelectMany(names => names).Select(RoleVocabulary.KeyOf).ToFrozenSet());

    private readonly HashSet<string> named;
    private readonly Memo<string?> roleOf;
    private readonly Memo<bool> isField;

    /// <param name="others">Headers of a table of another kind.</param>
    public HeaderWords(RoleVocabulary roles, TableSettings settings, params IEnumerable<string> others)
    {
        var roleColumns = settings.RoleColumns.SelectMany(entry => new[] { entry, entry[..Math.Max(0, entry.LastIndexOf('='))] });
        named = [.. settings.Columns.Values.Concat(roleColumns).Concat(others).Select(name => CellText.Fold(name ?? ""))
            .Where(key => key.Length > 0)];
        roleOf = new(header => new[] { header, HeaderNames.RoleIn(header) }.FirstOrDefault(roles.Recognizes));
        isField = new(text => HeaderNames.IsField(text) || (named.Count > 0 && named.Contains(CellText.Fold(text))));
    }

    /// <summary>In the built-in vocabulary, and no mere phrase that ends like a role.</summary>
    public static bool IsListedRole(string text) => Listed.Value.Contains(RoleVocabulary.KeyOf(HeaderNames.RoleIn(text)));

    /// <summary>The role that a header stands for, as written; null if none.</summary>
    public string? RoleOf(string header) => header.Length is > 0 and <= ColumnName.MaxLength ? roleOf[header] : null;

    public bool IsField(string text) => text.Length is > 0 and <= ColumnName.MaxLength && isField[text];

    public bool IsKnown(string text) => IsField(text) || RoleOf(text) is not null;

    /// <summary>Known, and no phrase that merely ends like a role, as a firm's name may.</summary>
    public bool IsSure(string text) => IsField(text) || (RoleOf(text) is not null && IsListedRole(text));

    /// <summary>The one header that two make, one above the other or one key inside another.</summary>
    /// <param name="spans">The upper one covers several columns, so it is no first half of a wrapped header.</param>
    public string Combine(string upper, string lower, bool spans)
    {
        if (upper.Length == 0 || lower.Length == 0 || upper == lower)
            return lower.Length == 0 ? upper : lower;

        var joined = $"{upper} {lower}";
        if (RoleOf(upper) is { } role)
            return UnderRole(role, lower) ?? joined;
        if (IsField(joined) || (HeaderNames.IdentifierIn(joined) is not null && IsField(upper)))
            return joined;
        if (RoleOf(lower) is not null)
        {
            var isHalf = Qualifiers.Contains(CellText.Fold(upper)) || IsListedRole(joined)
                || (!spans && !IsListedRole(lower) && !lower.Contains(' ') && HeaderNames.Rank(Field.Institution, upper) is null);
            return isHalf ? joined : lower;
        }

        // A date under "Maturity" is no date of the contract.
        var needsUpper = CellText.Fold(lower) is "date" or "name" && HeaderNames.Rank(Field.Contract, upper.Split(' ')[0]) is null;
        return (IsField(lower) && !needsUpper) || HeaderNames.IdentifierIn(lower) is not null ? lower : joined;
    }

    private string? UnderRole(string role, string lower)
    {
        var key = CellText.Fold(HeaderNames.Unnumbered(lower));
        if (Fillers.Contains(key) || (key.Length is 1 or 2 && key.All(char.IsAsciiDigit)) || HeaderNames.Rank(Field.Institution, key) is not null)
            return role;
        if (Qualifiers.Contains(key) || IsListedRole($"{lower} {role}"))
            return $"{lower} {role}";
        return IsListedRole(lower) || (lower.Contains(' ') && RoleOf(lower) is not null)
            || HeaderNames.Rank(Field.Role, lower) is not null || HeaderNames.Rank(Field.Contract, lower) is not null
            ? lower
            : null;
    }
}
