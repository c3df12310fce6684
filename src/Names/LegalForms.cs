using System.Collections.Frozen;
using System.Text;

namespace Notf.Names;

/// <summary>The legal forms of firms, as folded words.</summary>
internal static class LegalForms
{
    private const int LongestInLetters = 4;

    private static readonly ILookup<string, (string[] Words, string Short)> Spelled = new (string Long, string Short)[]
    {
        ("national association", "na"), ("national assn", "na"), ("national assoc", "na"), ("natl assn", "na"),
        ("limited liability company", "llc"), ("limited liability co", "llc"),
        ("limited liability partnership", "llp"), ("limited partnership", "lp"),
        ("public limited company", "plc"), ("federal savings bank", "fsb"),
        ("corporation", "corp"), ("incorporated", "inc"), ("company", "co"), ("limited", "ltd"), ("proprietary", "pty"),
        ("sociedade anonima", "sa"), ("sociedad anonima", "sa"), ("societe anonyme", "sa"), ("societa per azioni", "spa"),
        ("limitada", "ltda"), ("companhia", "cia"), ("compania", "cia"), ("compagnie", "cie"),
        ("aktiengesellschaft", "ag"), ("gesellschaft mit beschrankter haftung", "gmbh"), ("aktiebolag", "ab"),
        ("naamloze vennootschap", "nv"), ("besloten vennootschap", "bv"), ("kabushiki kaisha", "kk"),
    }.Select(form => (Words: form.Long.Split(' '), form.Short)).ToLookup(form => form.Words[0]);

    /// <summary>Forms that stand before a name as often as after it, and open no name of their own.</summary>
    private static readonly string[] Movable = "llc jsc pjsc ojsc cjsc ooo oao zao pao uab ооо оао зао пао ао тоо тов пат".Split(' ');

    private static readonly (string[] Words, string Short)[] JointStock = [.. new[] { "public p", "open o", "closed c", "" }
        .Select(kind => kind.Split(' ')).Select(kind => (kind[..^1].Concat(["joint", "stock", "co"]).ToArray(), kind[^1] + "jsc"))];

    /// <summary>Japanese and Korean forms, each with its abbreviations.</summary>
    private static readonly (string Form, string[] Signs)[] Abbreviated =
    [
        ("株式会社", ["㈱", "㍿", "(株)", "（株）"]), ("有限会社", ["㈲", "(有)", "（有）"]), ("合同会社", ["(同)", "（同）"]),
        ("주식회사", ["㈜", "(주)", "（주）"]), ("유한회사", ["(유)", "（유）"]),
    ];

    private static readonly FrozenSet<string> Short = Spelled.SelectMany(forms => forms)
        .Select(form => form.Short).Concat(["sarl", "srl", "pte", .. Movable]).ToFrozenSet();

    private static readonly string[][] Countries =
        [["inc", "corp", "co", "llc", "lp", "llp", "na", "fsb"], ["sa", "ltda", "sarl"], ["ltd"], ["ag", "gmbh"], ["nv", "bv"],
            ["spa", "srl"],
            ["公司"], ["合伙"], ["jsc", "oao", "zao", "pao", "ао"], ["llc", "ooo", "ооо"]];

    /// <summary>Written with no space before them.</summary>
    private static readonly string[] Unspaced = ["股份有限公司", "有限责任公司", "有限公司", "特殊普通合伙", "普通特殊合伙", "特殊有限合伙", "普通合伙", "有限合伙",
        .. Abbreviated.Select(entry => entry.Form)];

    /// <summary>Puts each form in its short spelling, as one word.</summary>
    public static List<string> Shorten(List<string> words)
    {
        var result = new List<string>(words.Count);
        for (var index = 0; index < words.Count;)
        {
            var (word, length) = FormAt(words, index) ?? (words[index], 1);
            result.Add(word);
            index += length;
        }

        return result;
    }

    /// <summary>Writes out ㈱, (주) and the like.</summary>
    public static string Expand(string name) => Ascii.IsValid(name) ? name : Abbreviated.Aggregate(
        name, (text, entry) => entry.Signs.Aggregate(text, (rest, sign) => rest.Replace(sign, entry.Form, StringComparison.Ordinal)));

    /// <summary>Puts a form that opens these shortened words at their end, so that "PJSC Alder" is "Alder PJSC".</summary>
    public static void MoveToEnd(List<string> words)
    {
        if (words.Contains("joint"))
        {
            foreach (var (spelled, form) in JointStock)
            {
                if (words.ToArray().AsSpan().IndexOf(spelled) is >= 0 and var start)
                {
                    words.RemoveRange(start, spelled.Length);
                    words.Insert(start, form);
                }
            }
        }

        // Pão de Açúcar is no company of Russia's.
        if (words is [var first, not "de", ..] && Movable.Contains(first) && !Short.Contains(words[^1]))
        {
            words.RemoveAt(0);
            words.Add(first);
        }
    }

    /// <summary>Shortened words without their legal forms. The first word stays: "AG Capital" is no Aktiengesellschaft.</summary>
    public static List<string> Without(List<string> words) =>
    [
        .. words.Where((word, index) => index == 0 || !Short.Contains(word))
            .Select(word => char.IsAscii(word[^1])
                ? word : Unspaced.Aggregate(word, (rest, form) => rest.Replace(form, "", StringComparison.Ordinal)))
            .Where(word => word.Length > 0),
    ];

    /// <summary>Whether a firm could change from one form to the other, each given as its short words run together.</summary>
    public static bool AreOfOneCountry(string one, string other) => one.Contains(other, StringComparison.Ordinal)
        || other.Contains(one, StringComparison.Ordinal)
        || Array.Exists(Countries, forms =>
            forms.Any(form => one.EndsWith(form, StringComparison.Ordinal))
                && forms.Any(form => other.EndsWith(form, StringComparison.Ordinal)));

    public static bool IsOnlyForm(string text) => Shorten(Folding.Words(text)) is { Count: > 0 } words && words.TrueForAll(Short.Contains);

    private static (string Word, int Length)? FormAt(List<string> words, int index)
    {
        foreach (var (spelled, form) in Spelled[words[index]])
        {
            if (words.Skip(index).Take(spelled.Length).SequenceEqual(spelled))
                return (form, spelled.Length);
        }

        // S.A. and L.L.C. arrive as single letters.
        var letters = words[index].Length > 1
            ? "" : string.Concat(words.Skip(index).Take(LongestInLetters).TakeWhile(word => word.Length == 1));
        for (; letters.Length > 1; letters = letters[..^1])
        {
            if (Short.Contains(letters))
                return (letters, letters.Length);
        }

        return null;
    }
}
