using System.Text.RegularExpressions;

namespace Notf.Names;

/// <summary>One name that a spelling gives a firm, without what filings and tables add to it.</summary>
/// <param name="Addition">What was taken off, in words for a reviewer.</param>
/// <param name="Tag">The state or footnote after it. Names with different ones are probably different firms.</param>
internal sealed partial record TradeName(string Text, string? Addition = null, string Tag = "")
{
    /// <summary>The firm's name, then any former or trading names.</summary>
    public static IEnumerable<TradeName> In(string spelling)
    {
        var names = OtherName().Split(spelling).Select(part => part.Trim(' ', ',', ';')).Where(part => part.Length > 0).ToList();
        return names.Count < 2 ? [Bare(new(spelling))]
            : names.Select(
                name => Bare(new(name.Count(')') > name.Count('(') ? name.TrimEnd(')', '.') : name, "a former or trading name")));
    }

    private static TradeName Bare(TradeName name)
    {
        while (Additions().Match(name.Text) is { Success: true, Index: > 2 } match)
        {
            var tag = match.Groups["state"].Value.ToUpperInvariant() + match.Groups["note"].Value;
            var kind = match.Groups["edgar"].Success ? "EDGAR's tag" : match.Groups["note"].Success ? "the footnote mark"
                : match.Groups["branch"].Success ? "the branch" : "the capacity";
            name = new(name.Text[..match.Index], name.Addition ?? $"{kind} \"{match.Value.Trim(' ', ',')}\"", name.Tag + tag);
        }

        return name;
    }

    [GeneratedRegex("""
        [\s,]\(? ( [fdan]/[kb]/a/? | [fdan]\.[kb]\.a\.? | fka | dba | aka | nka | t/a | (formerly|previously|now|also)\sknown\sas
                 | formerly:? | doing\sbusiness\sas | trading\sas | (as\s)?successor(\s(by|in)\s\w+)?\sto ) \s
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex OtherName();

    [GeneratedRegex("""
        ( (?<edgar> \s?[/\\]\s?( new | old | ad[rsv] | msd | gfn | fi | ta | bd | (?<state>can|del|[a-z]{2}) )\s?[/\\]? | \s?[/\\] )
        | \s?[(\[](?<note>[0-9]{1,2}|(?-i:[a-f]))[)\]] | (?<note>[⁰¹²³⁴-⁹]+) | \s(?<note>[0-9])/
        | (?<=\b(bank|inc|llc|ltd|limited|corp|corporation|company|plc|n\.a|securities)\.?)(?<note>[0-9])
        | (?<branch> ,?\s\(?acting\s(by\sand\s)?through\s.+ | (\s?[,(–]|\s-)\s?[\p{L}.' ]{2,30}\s(branch|br\.|agency|filiale)\)?
                   | [\s,]+(sucursal|succursale|niederlassung)\s.+
                   | (?<=\b(bank|ag|sa|s\.a\.|nv|n\.v\.|na|n\.a\.|plc|ltd\.?|limited|corporation))
                     \s((?!bank\b|ag\b|plc\b|ltd\b|limited\b)\p{L}+\s){1,3}branch
                   | \s((new|hong|cayman|grand|san|los)\s)?\p{L}+\sbranch | (?<=公司|银行)\p{IsCJKUnifiedIdeographs}{2,6}(分行|支行|分公司|分所) )
        | [\s,]+\(?( (not\sin\sits\s.+ | (solely\s|individually\sand\s)?(in\sits\s(\w+\s)?capacity\s)?
                     as\s.{0,40}(ee|er|or|ent|ian|rar|bank)s?\b.* ) )
        | \s?\(((joint\s|co-?|senior\s)?(lead|trustee|agent|bookrunner|manager|lead\smanager|arranger|underwriter))\)
        )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Additions();
}
