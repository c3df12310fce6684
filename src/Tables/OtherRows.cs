using System.Text.RegularExpressions;
using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables;

/// <summary>Tells the rows that are no data: totals, footers, ruled lines, and the header of some other table.</summary>
internal static partial class OtherRows
{
    /// <summary>The fate of the row's cells in this layout, if they are no data. A row that names a firm in its place always is.</summary>
    public static Fate? FateOf(Row row, Layout layout, bool followsGap)
    {
        var (first, end) = (layout.Start, Math.Min(layout.End, row.Cells.Length));
        while (first < end && row[first].Length == 0)
            first++;
        var (opening, contract) = (row[first], row[layout.Contract]);
        var cells = Enumerable.Range(first, row.Cells.Length - first).Count(row.IsWritten);
        if (row.Cells.All(cell => Ruling().IsMatch(cell)))
            return Fate.Remark;

        var firms = layout.Parties.Where(party => party.Firm != first && row.OriginOf(party.Firm) != CellOrigin.Left)
            .Select(party => row[party.Firm])
            .Where(firm => firm.Any(char.IsLetter) && firm[0] != '#' && !Amount().IsMatch(firm) && !Total().IsMatch(firm)).ToList();
        var hasRole =
            layout.Parties.Exists(party => party.RoleColumn >= 0 && row[party.RoleColumn].Any(char.IsLetter) && party.RoleColumn != first);
        if (firms.Count == 0 && (Total().IsMatch(contract) || Total().IsMatch(opening))
            && (contract.Length == 0 || Total().IsMatch(contract) || !hasRole))
        {
            return Fate.Total;
        }

        if (Footer().IsMatch(opening) && !firms.Exists(FirmWords.IsWholeName)
            && !layout.Parties.Exists(party => party.RoleColumn >= 0 && HeaderWords.IsListedRole(row[party.RoleColumn])))
        {
            return Fate.Remark;
        }

        if (contract.Length == 0 && layout.Contract >= 0 && !hasRole && layout.Parties.Exists(party => row[party.Firm].Length > 0)
            && layout.Parties.TrueForAll(party => row[party.Firm].Length == 0 || Amount().IsMatch(row[party.Firm])))
        {
            return Fate.Total;
        }

        var isFirm = layout.Parties.Exists(party => party.Firm == first) && (first > 0 || FirmWords.LooksLikeFirm(opening));
        var isProse = IsProse(opening);
        return (cells == 1 && (row.OriginOf(first + 1) == CellOrigin.Left || (!isFirm && (followsGap || isProse))))
            || (isProse && followsGap && !hasRole
            && !firms.Exists(FirmWords.LooksLikeFirm) && !isFirm) ? Fate.Remark : null;
    }

    /// <summary>Whether a line is a footer, a total or a sentence.</summary>
    public static bool IsText(string line) => Footer().IsMatch(line) || Total().IsMatch(line) || IsProse(line);

    /// <summary>For a table of any kind: a ruled line, or a footer that stands alone in its row.</summary>
    public static bool IsRemark(Row row) => row.Cells.All(cell => Ruling().IsMatch(cell))
        || (row.Filled.ToList() is [var only] && Footer().IsMatch(only));

    /// <summary>A cheap test that most rows of data pass, so that <see cref="FateOf"/> need not see them.</summary>
    public static bool IsPlainContract(string contract) => contract.Length > 0 && !Total().IsMatch(contract) && !Footer().IsMatch(contract)
        && !Ruling().IsMatch(contract) && !IsProse(contract);

    /// <summary>Headers where the firms stand, as above a summary by trustee. With no gap above, it takes two.</summary>
    public static bool IsUnknownHeader(Row row, Layout layout, HeaderWords words, bool followsGap)
    {
        if (!followsGap && (row[layout.Contract].AsSpan().ContainsAnyInRange('0', '9') || !words.IsKnown(row[layout.Parties[0].Firm])))
            return false;
        var firms = layout.Parties.Select(party => row[party.Firm]).Where(cell => cell.Length > 0).ToList();
        return firms.Count > 0 && row.Filled.Count() > 1 && !row[layout.Contract].Any(char.IsDigit)
            && firms.TrueForAll(cell => words.IsSure(cell) || Measure().IsMatch(cell))
            && (followsGap || (firms.Count > 1 && firms.TrueForAll(words.IsSure))
                || layout.Parties.Exists(party => words.IsField(row[party.RoleColumn])));
    }

    /// <summary>Whether a row after a gap is unlike all those before it, as a header in unknown words would be.</summary>
    public static bool MayBeHeader(Row row, Layout layout) =>
        row[layout.Contract] is { Length: > 0 } contract && !contract.Any(char.IsDigit)
        && layout.ValuesOf(layout.Contract).Count(other => !other.Any(char.IsDigit)) <= 1
        && layout.Parties.Exists(party => layout.HoldsFirms(party.Firm))
        && !layout.Parties.Exists(party => FirmWords.LooksLikeFirm(row[party.Firm]) || HeaderWords.IsListedRole(row[party.RoleColumn]));

    private static bool IsProse(string text) =>
        text.Count(' ') >= 4 && text.Split(' ').Count(word => word is [>= 'a' and <= 'z', ..]) >= (text.EndsWith('.') ? 2 : 3);

    [GeneratedRegex("""
        ^[\s*=-]* ( (grand|sub|overall|running)?[\s-]?(totals?|totale|sum|summe|gesamt(summe|ergebnis)?|soma|count|average|mean|合计|总计|小计|合計)
                    (\s(geral|general|général|deals?|issues?|contracts?|rows?|records?|amount|count|result
                       |(for|of|in)\s.{1,40}|[\d\s.,-]+))?
                    \s?(:.{0,30}|\(.{0,30}\))?
                  | .{1,60}\s(sub-?)?total:? | all ) [\s*=-]*$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex("""
        ^( (sources?|data\ssource|notes?|n\.?b\.?|footnotes?|disclaimer|legend|key|(applied\s)?filters?|criteria
           |quelle|fonte|fuente|(数据|资料)?来源|注)\s?[:：]
         | (\*+|†|\#|//|--|\(\d\)|\[\d\])\s+\S+\s | \*+\p{L}+\s\S+\s | © | \(c\)\s | copyright\s
         | all\srights\sreserved | (strictly\s)?confidential($|\s?[-–:,.]|\s(and|do|for)\s)
         | (report\s|data\s|last\s)?(generated|exported|printed|prepared|downloaded|extracted|created|updated|run)
           (\s(on|at|by|from)\b|\s?:|\s\d)
         | (data\s)?as\s(of|at)\s | page\s\d+(\sof\s\d+)?$ | [-*\s]*end\sof\s(report|file|data|list) | eof$
         | \(?[\d,]+\s(rows?|records?|results?)(\(s\))?(\s(selected|affected|returned|found|in\sset.*))?\)?\.?$ | (row|record)\s?count\b )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Footer();

    [GeneratedRegex(@"^\s*(:?[-=_+ ]{3,}:?)?\s*$")]
    private static partial Regex Ruling();

    [GeneratedRegex(@"^[-+$€£(]?\d[\d.,]*\)?(\s?%|\s\p{Ll}+)?$")]
    private static partial Regex Amount();

    [GeneratedRegex(
        @"^((number|no\.?|#) of .+|amount|total|share|volume|value|description|meaning|comments?|notes?|status|%)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Measure();
}
