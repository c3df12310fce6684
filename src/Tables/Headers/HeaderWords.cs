using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Notf.Names;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>What a text would mean as a header, under the vocabulary and the headers that the user named.</summary>
internal sealed partial class HeaderWords
{
    /// <summary>Words that make another role of the one that they stand beside.</summary>
    private static readonly FrozenSet<string> Qualifiers =
        "lead co colead joint senior junior master special primary backup sub owner indenture managing sole".Split(' ').ToFrozenSet();

    /// <summary>Words under a role that say no more than that its firms stand there.</summary>
    private static readonly FrozenSet<string> Fillers = "name names legalname fullname current other others first second third".Split(' ')
        .ToFrozenSet();

    private static readonly Lazy<FrozenSet<string>> Listed =
        new(() => BuiltInRoles.All.SelectMany(names => names).Select(RoleVocabulary.KeyOf).ToFrozenSet());

    /// <summary>A value made of these alone is a role. One that merely ends like a role may be a firm: Alder Depositor.</summary>
    private static readonly Lazy<FrozenSet<string>> RoleWords = new(() => BuiltInRoles.All.SelectMany(names => names)
        .Concat(BuiltInRoles.PartyNouns).Concat(Qualifiers).SelectMany(Folding.Words)
        .Concat(
            ("and participant mandated mla legal financial municipal facility administrative collateral syndication documentation security "
            + "calculation transfer placement disclosure global structuring fiscal escrow").Split(' ')).ToFrozenSet());

    private readonly Memo<ValueKind> kinds;
    private readonly HashSet<string> named;
    private readonly Memo<string?> roleOf;
    private readonly Memo<bool> isField;

    /// <param name="others">Headers of a table of another kind.</param>
    public HeaderWords(RoleVocabulary roles, TableSettings settings, params IEnumerable<string> others)
    {
        var roleColumns = settings.RoleColumns.SelectMany(entry => new[] { entry, entry[..Math.Max(0, entry.LastIndexOf('='))] });
        named = [.. settings.Columns.Values.Concat(roleColumns).Concat(others).Select(name => CellText.Fold(name ?? ""))
            .Where(key => key.Length > 0)];
        roleOf = new(header => NameOf().Replace(header, "") is var bare
            && new[] { bare, HeaderNames.RoleIn(bare) }.FirstOrDefault(roles.Recognizes) is { } role && !OnlyMentions(role) ? role : null);
        var placeholders = new Placeholders(settings);
        kinds = new(text => placeholders.IsNobody(text) || FirmCells.IsNaught(text) || Placeholders.IsError(text) ? ValueKind.None
            : text.Length <= 60 && Folding.Words(text) is [_, ..] parts && parts.TrueForAll(RoleWords.Value.Contains)
                && (parts is [.., "participant" or "mla"] || roles.Recognizes(text)) ? ValueKind.Role
            : ValueKinds.Of(text));
        isField = new(text => HeaderNames.IsField(text) || (named.Count > 0 && named.Contains(CellText.Fold(text))));
    }

    /// <summary>In the built-in vocabulary, and no mere phrase that ends like a role.</summary>
    public static bool IsListedRole(string text) => Listed.Value.Contains(RoleVocabulary.KeyOf(HeaderNames.RoleIn(text)));

    /// <summary>The role that a header stands for, as written; null if none.</summary>
    public string? RoleOf(string header) =>
        header.Length is > 0 and <= ColumnName.MaxLength && header.Any(char.IsLetter) ? roleOf[header] : null;

    public ValueKind KindOf(string cell) => cell.Length == 0 ? ValueKind.None : kinds[CellText.Shorten(cell, ColumnName.MaxLength)];

    /// <summary>A word under a role that says no more than that its firms stand there.</summary>
    public static bool IsFiller(string text) => CellText.Fold(HeaderNames.Unnumbered(text)) is var key
        && (Fillers.Contains(key) || HeaderNames.Rank(Field.Institution, key) is not null);

    public bool IsField(string text) => text.Length is > 0 and <= ColumnName.MaxLength && isField[text];

    public bool IsKnown(string text) => IsField(text) || RoleOf(text) is not null;

    /// <summary>Known, and no phrase that merely ends like a role, as a firm's name may.</summary>
    public bool IsSure(string text) => IsField(text) || (RoleOf(text) is not null && IsListedRole(text));

    public bool IsMostlyHeaders(Row row) => row.Filled.Count(IsSure) * 2 > row.Filled.Count();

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

    /// <summary>"Country of Issuer" names no party, as "Counsel to the Issuer" and "Letter of Credit Provider" do.</summary>
    private static bool OnlyMentions(string header) => HeaderNames.WordsOf(header) is var words
        && words.FindIndex(word => word is "of" or "for" or "to" or "by" or "per" or "from") is > 0 and var link && link < words.Count - 1
        && words[link - 1].TrimEnd('s') is var head && head is not ("letter" or "line" or "bank" or "attorney" or "solicitor" or "lawyer")
        && !BuiltInRoles.PartyNouns.Contains(head) && !IsListedRole(header);

    [GeneratedRegex(@"^(names?|name\(s\)|list)[\s_]of[\s_](the[\s_])?", RegexOptions.IgnoreCase)]
    private static partial Regex NameOf();

    private string? UnderRole(string role, string lower)
    {
        var key = CellText.Fold(HeaderNames.Unnumbered(lower));
        if (IsFiller(lower) || (key.Length is 1 or 2 && key.All(char.IsAsciiDigit)))
            return role;
        if (Qualifiers.Contains(key) || IsListedRole($"{lower} {role}"))
            return $"{lower} {role}";
        return IsListedRole(lower) || (lower.Contains(' ') && RoleOf(lower) is not null)
            || HeaderNames.Rank(Field.Role, lower) is not null || HeaderNames.Rank(Field.Contract, lower) is not null
            ? lower
            : null;
    }
}
