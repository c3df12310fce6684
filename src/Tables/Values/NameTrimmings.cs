using System.Text.RegularExpressions;
using Notf.Common;

namespace Notf.Tables.Values;

/// <summary>What tables write beside a firm in its cell: its share, its rank in the syndicate, its address.</summary>
internal static partial class NameTrimmings
{
    private const string Percentage = @"((approx(\.|imately)|about|ca?\.|up\sto|[<>~≈≤≥])\s?)?[0-9]+([.,][0-9]+)?\s?%";

    /// <summary>Puts a semicolon where shares show that one firm ends: "Alder (60%), Birch (40%)".</summary>
    public static string PartAtShares(string text)
    {
        if (!text.AsSpan().ContainsAny("%)]）"))
            return text;
        return Leading().IsMatch(text) ? BeforeShare().Replace(text, ";")
            : AfterShare().Replace(text, found =>
                found.Groups["firm"].Value is var firm && firm != found.Value && WithoutShare(firm) != firm ? firm + ";" : found.Value);
    }

    public static string WithoutShare(string piece)
    {
        if (Bracketed().Match(piece) is { Success: true, Index: > 0 } brackets && IsShareOrRank(brackets.Groups["inside"].Value.Trim()))
            return WithoutShare(piece[..brackets.Index]);
        if (!piece.AsSpan().ContainsAnyInRange('0', '9'))
            return piece;
        if (Leading().Match(piece) is { Success: true } leading)
            return piece[leading.Length..];
        return Trailing().Match(piece) is { Success: true, Index: > 0 } trailing && piece[..trailing.Index].Any(char.IsLetter)
            && (!trailing.Groups["sum"].Success || Amounts.Parse(trailing.Groups["sum"].Value) is { Currency: not null })
                ? piece[..trailing.Index] : piece;
    }

    /// <summary>
    /// "Alder LLP, Dayton, Ohio" and "Alder Bank, 1 Main Street, Dayton". In "Bank One, Columbus, Ohio" the town is the name.
    /// </summary>
    public static string WithoutAddress(string piece)
    {
        for (var comma = piece.IndexOf(','); comma > 0 && piece.Length <= NameCells.MaxLength; comma = piece.IndexOf(',', comma + 1))
        {
            var (name, rest) = (piece[..comma], piece[(comma + 1)..].Trim());
            if (ValueKinds.NoName(name) is not null)
                break;
            if (ValueKinds.NoName(rest) == ValueKind.Contact || (Gazetteer.IsTownAndRegion(rest) && FirmWords.HasLegalForm(name)))
                return name;
        }

        return piece;
    }

    /// <summary>The lines of a cell without those that give the address or the history of the firm above.</summary>
    /// <param name="mayBeTowns">A town or a country alone is an address too.</param>
    public static List<string> WithoutAddresses(List<string> lines, bool mayBeTowns)
    {
        if (lines.Count < 2)
            return lines;
        var hasContact = lines.Skip(1).Any(line => ValueKinds.NoName(line) == ValueKind.Contact);
        var (kept, isInName) = (lines[..1], true);
        foreach (var line in lines.Skip(1))
        {
            var isPlace = Gazetteer.IsTownAndRegion(line) || (mayBeTowns && Gazetteer.IsPlace(line) && FirmWords.IsWholeName(kept[^1]));
            isInName = !isPlace && !IsHistory(line) && ValueKinds.NoName(line) != ValueKind.Contact
                && (!hasContact || FirmWords.IsWholeName(line)
                    || (isInName && !FirmWords.HasLegalForm(kept[^1]) && FirmWords.RunOn(kept[^1], line)));
            if (isInName)
                kept.Add(line);
        }

        return kept;
    }

    /// <summary>A line such as "(successor to Old Oak Bank)", which remarks on the firm above.</summary>
    public static bool IsHistory(string line) => History().IsMatch(line);

    private static bool IsShareOrRank(string inside) => ShareOrRank().IsMatch(inside) || Amounts.Parse(inside) is { Currency: not null };

    [GeneratedRegex(@"\s{0,3}[(（\[](?<inside>[^(（\[]{1,40})[)）\]]$", RegexOptions.RightToLeft)]
    private static partial Regex Bracketed();

    [GeneratedRegex($"""
        ^( {Percentage}(\s(share|of\s.+))? | [0-9]+([.,][0-9]+)?\s?(m|mm|mn|bn|million|billion) | [0-9]+\.[0-9]+ | [0-9]/[0-9]
         | ((joint|co|sole|senior|left|active|passive)[-\s]?)?(lead|books|bookrunner|(lead\s)?manager) | senior | co | b&d | mla
         | (pp?\.|pages?)\s?[0-9][-–0-9, ]* )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex ShareOrRank();

    [GeneratedRegex($@"^\(?{Percentage}\)?\s?[-–:]?\s?(?=\p{{L}})", RegexOptions.IgnoreCase)]
    private static partial Regex Leading();

    [GeneratedRegex($$"""
        ( (\s?[-–:=]\s?|,?\s){{Percentage}} | \s?[:=]\s?[0-9][0-9.,]*\s?(m|mm|mn|bn|million|billion)?
        | (\s[-–]\s|\s?[:=]\s?|\s(?=\p{Sc}))(?<sum>(\p{Sc}|\p{Lu}{2,3}\p{Sc}?)\s?[0-9][0-9.,]*\s?\p{L}{0,7}) )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Trailing();

    [GeneratedRegex($@"(,\s|\s?/\s?|\s(and|&|\+)\s)(and\s)?(?=\(?{Percentage})", RegexOptions.IgnoreCase)]
    private static partial Regex BeforeShare();

    [GeneratedRegex(@"(?<firm>\G[^%)\]）]*[%)\]）][)\]）]?)(\s?[,，/]\s?(and\s)?|\s(and|&|\+)\s)?")]
    private static partial Regex AfterShare();

    [GeneratedRegex(@"^\((as\s)?(successor|formerly|previously|f/?k/?a|replac(es|ed|ing))\b.*\)$", RegexOptions.IgnoreCase)]
    private static partial Regex History();
}
