using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The words from Start up to, but not including, End.</summary>
internal abstract record Phrase(int Start, int End);

/// <summary>A picture, or the note that stands for one.</summary>
internal sealed record Logo(int Start, int End) : Phrase(Start, End);

/// <summary>One role as written. RoleName is null for a title that is no role, which still claims its party.</summary>
internal sealed record RoleTitle(string? RoleName, string Written, bool IsPlural, int Start, int End)
{
    public RoleTitle(PartyRole role, string written, bool isPlural, int start, int end)
        : this(role.StoredName(), written, isPlural, start, end)
    {
    }

    public PartyRole Role { get; } = Roles.Named(RoleName);

    /// <summary>"The Company" is mostly the borrower, but may be its parent.</summary>
    public bool IsVague => Written.Equals("company", StringComparison.OrdinalIgnoreCase);

    /// <summary>A "Subsidiary Borrower" implies that there is another.</summary>
    public bool IsSecondary =>
        Word.Fold(Written.Split(' ', '-')[0]) is "subsidiary" or "foreign" or "additional" or "designated" or "borrowing" or "co" or "new";
}

/// <summary>Roles that are said together, as in "Seller and Master Servicer".</summary>
internal sealed record RoleList(int Start, int End, IReadOnlyList<RoleTitle> Titles) : Phrase(Start, End)
{
    /// <summary>Whether it stands for parties that are not named here, as in "the Lenders party hereto".</summary>
    public bool IsUnnamed { get; init; }

    public bool IsPlural => Titles.Any(title => title.IsPlural);

    public bool Has(PartyRole role) => Titles.Any(title => title.Role == role);
}

/// <summary>How sure it is that capitalized words name an institution.</summary>
internal enum NameKind
{
    /// <summary>A defined term, a heading, a person or a placeholder.</summary>
    NotAFirm,

    /// <summary>Proper names alone, as a brand or a place has them.</summary>
    Bare,

    /// <summary>A proper name with a word of the trade.</summary>
    Likely,

    /// <summary>A name with a legal form or a series, a bank, or an institution in the database.</summary>
    Firm,
}

/// <summary>
/// A run of capitalized words, and up to End any trade name or place that trails it.
/// Series is the key of the series number within it, which makes it the name of a deal.
/// </summary>
internal sealed record Name(int Start, int End, string Text, NameKind Kind, string? Series, bool HasLegalForm) : Phrase(Start, End)
{
    public string Key { get; } = KeyOf(Text);

    /// <summary>Where the name itself ends.</summary>
    public int TextEnd { get; } = End;

    /// <summary>The key of the name that it does business under.</summary>
    public string? TradeName { get; init; }

    public bool IsPublicBody { get; init; }

    public bool IsPerson { get; init; }

    /// <summary>The full name that this one is short for.</summary>
    public Name? StandsFor { get; set; }

    public Name Full => StandsFor ?? this;

    public bool IsInstitution => Full.Kind >= NameKind.Likely;

    /// <summary>Whether it is several words with a town after them, as a firm is listed that has no legal form.</summary>
    public bool HasAddress => TextEnd - Start > 1 && HasTown;

    public bool HasTown { private get; init; }

    public static string KeyOf(string text) => Word.Fold(text.StartsWith("the ", StringComparison.OrdinalIgnoreCase) ? text[4..] : text);
}
