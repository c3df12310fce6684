using System.Text.RegularExpressions;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Finds a table's header, however it is laid out.</summary>
/// <param name="fileName">Without its extension.</param>
internal sealed partial class HeaderSearch(TableSettings settings, HeaderWords words, string fileName)
{
    public const int MaxHeaderRows = 3;

    private readonly HeadingBuilder builder = new(settings, words);

    public HeaderWords Words => words;

    /// <summary>The first header that names all the columns needed.</summary>
    public Heading? Find(Table table) => First(table, Requested(table));

    /// <summary>For a table without such a header: turned on its side, or with something else standing in for a column.</summary>
    /// <param name="sheetsAreDeals">No other sheet has a full header, and there are several.</param>
    public (Table Table, Heading Heading)? FindImplied(Table table, bool sheetsAreDeals)
    {
        if (Transposition.Of(table, words) is { } turned && (Find(turned) ?? Implying(turned, sheetsAreDeals)) is { } across)
            return (turned, across);
        return (Implying(table, sheetsAreDeals) ?? Headless(table)) is { } heading ? (table, heading) : null;
    }

    /// <summary>The likeliest header of a table that has no complete one: its first row of full width. Null without rows.</summary>
    public Heading? Guess(Table table)
    {
        var rows = table.Sample.FindAll(CanHead);
        var row = rows.Find(row => table.HasKeys || (row.Cells.Length >= table.Shape.Width && row.Filled.Count() > 1))
            ?? rows.FirstOrDefault();
        var position = row is null ? -1 : table.Sample.IndexOf(row);
        return row is null ? null : builder.Build(table, [row], table.Sample[(position + 1)..], Requested(table), []) with
        { Position = position };
    }

    /// <summary>The header that starts with the first of these rows, if there is a complete one.</summary>
    /// <param name="body">The same rows, and all that follow.</param>
    public Heading? At(Table table, List<Row> rows, Implied implied, IEnumerable<Row> body)
    {
        Heading? best = null;
        for (var count = 1; count <= Math.Min(table.HasKeys ? 1 : MaxHeaderRows, rows.Count) && CanHead(rows[count - 1]); count++)
        {
            if (count > 1 && (!Follows(rows[count - 1], rows[count - 2]) || IsTitle(rows[0]) || rows[0].Part == RowPart.Header))
                break;
            if (!table.HasKeys && !rows.Take(count).Any(row => MayHead(row, implied)))
                continue;
            if (!table.HasKeys && IsLikeData(rows[count - 1], count < rows.Count ? rows[count..] : table.Sample))
                break;
            var heading = builder.Build(table, rows[..count], rows[count..], implied, body.Skip(count));
            if (heading.IsComplete
                && (count == 1 || (!EndsInData(heading) && (best is null ? AddsToRest(heading) : Improves(heading, best)))))
            {
                best = heading;
            }
            else if (best is not null)
            {
                break;
            }
        }

        return best;

        // If the rows below say as much, the first is only a title or a group's name.
        bool AddsToRest(Heading heading) => builder.Build(table, heading.Rows[1..], rows[heading.Rows.Count..], implied, []) is var rest
            && (!rest.IsComplete || !Roles(rest).SequenceEqual(Roles(heading)) || !Used(rest).SequenceEqual(Used(heading))
                || Merit(heading) > Merit(rest));
    }

    /// <summary>The contract in a row such as "Deal: 2005-A", in one cell or two.</summary>
    public static string? LabelledContract(Row row) =>
        (row.Filled.Take(3).ToList() switch { [var one] => one.Split(':', 2), [var label, var value] => [label, value], _ => [] })
            is [var name, var contract] && HeaderNames.Rank(Field.Contract, name) is not null && contract.Trim() is { Length: > 0 } text
            && !HeaderNames.IsField(text) ? text : null;

    private static bool CanHead(Row row) => row.Problem is null && row.Part != RowPart.Prose && row.IsBlankFrom(Row.MaxColumns);

    private static bool Follows(Row row, Row above) => row.Line <= above.Line + 1 + (above.Source is string text ? text.Count('\n') : 0);

    private static bool IsTitle(Row row) => row.IsWritten(0) && row.Filled.Count() == 1;

    /// <summary>"Deal" over "7" is not a second column of deals.</summary>
    private static bool EndsInData(Heading heading) =>
        heading.Layouts.Exists(layout => heading.Rows[^1][layout.Contract].Any(char.IsDigit));

    /// <summary>
    /// A further row belongs to a header if it tells more columns apart, or has only such words as "Name" under those that are read.
    /// "Name" and "City" under a merged "Trustee" leave fewer columns to read, and rightly.
    /// </summary>
    private static bool Improves(Heading longer, Heading shorter) => Merit(longer) > Merit(shorter)
        || (Merit(longer) == Merit(shorter) && Used(longer).Any(longer.Rows[^1].IsWritten))
        || longer.Layouts.Exists(layout => !longer.Rows[^1].IsWritten(layout.Contract) && layout.Parties.Exists(party =>
            longer.Rows[^1].IsWritten(party.Firm) && HeaderWords.IsFiller(longer.Rows[^1][party.Firm])));

    private static IEnumerable<string?> Roles(Heading heading) =>
        heading.Layouts.SelectMany(layout => layout.Parties).Select(party => party.Role);

    private static IEnumerable<int> Used(Heading heading) => heading.Layouts.SelectMany(layout => layout.Used);

    private static int Merit(Heading heading) =>
        heading.Layouts.Sum(layout => layout.Used.Distinct().Count(column => !heading.Names[column].IsBlank)) + Roles(heading)
            .Distinct().Count();

    /// <summary>Names that sheets have when they are no deals: defaults, periods, and words for the table itself.</summary>
    [GeneratedRegex("""
        ^( (sheet|tabelle|feuil|hoja|planilha|foglio|table|page|工作表)\s?\d*
         | (fy|[qh]\d)?[\s-]?(19|20)\d\d([\s-]?(q\d|h\d|0\d|1[0-2]))? | [qh]\d
         | (jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?([\s-]?\d+)?
         | data|export|summary|notes|list|lists|lookup|parties|roles|firms|banks|template|cover|index|readme|legend|fees|contacts )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex NoDeal();

    /// <summary>A row of data may have "Bond" in one cell and "Joint powers agency" in another.</summary>
    private bool IsLikeData(Row row, List<Row> others)
    {
        const int rowsCompared = 8;
        if (row.Part == RowPart.Header || words.IsMostlyHeaders(row))
            return false;
        var near = others.Where(other => other.Part == RowPart.Unknown && other != row).Take(rowsCompared).ToList();
        var (alike, unlike) = ColumnProfile.Compare(row, column => new(near.Select(other => other[column]), words), words);
        return alike > unlike;
    }

    /// <summary>
    /// A quick test that spares most rows the work of a layout: a header names the contracts, unless something else does.
    /// </summary>
    private bool MayHead(Row row, Implied implied) =>
        implied.Contract is null && settings.Columns.Count == 0 && !implied.MayUseIds
            && (!implied.MayUseKeys || !ColumnName.Of(row[0], 0, words).IsKey)
            ? row.Filled.Any(
                cell => cell.Length <= ColumnName.MaxLength && HeaderNames.Rank(Field.Contract, HeaderNames.Unnumbered(cell)) is not null)
            : row.Filled.Any(words.IsKnown);

    private Implied Requested(Table table)
    {
        return new Implied(NameFor("contract"), NameFor("role"));

        string? NameFor(string field) =>
            settings.Columns.FirstOrDefault(column => column.Key.Equals(field, StringComparison.OrdinalIgnoreCase)).Value switch
            {
                ColumnChooser.SheetName => table.Sheet?.Name.Trim(),
                ColumnChooser.FileName => fileName,
                _ => null,
            };
    }

    private Heading? First(Table table, Implied implied) => Enumerable.Range(0, table.HasKeys ? 1 : table.Sample.Count)
        .Select(position => At(table, table.Sample[position..], implied, table.FilledRows.Skip(position)) is { } found
            ? found with { Position = position } : null)
        .FirstOrDefault(heading => heading is not null && !StandsUnderHeader(table, heading));

    /// <summary>
    /// Under a header that lacks a column, some row of data will read as a whole one. A row there is taken for a header only if it is
    /// made of headers, or is plainly unlike the rows below.
    /// </summary>
    private bool StandsUnderHeader(Table table, Heading heading)
    {
        var (row, width) = (heading.Rows[0], heading.Rows[0].Filled.Count());
        var above = Enumerable.Range(0, heading.Position).Reverse()
            .TakeWhile(place => Follows(table.Sample[place + 1], table.Sample[place]));
        return above.Select(place => table.Sample[place]).Any(other => other.Filled.Count() >= width && other.Filled.Any(words.IsSure))
            && !words.IsMostlyHeaders(row) && ColumnProfile.Compare(row, heading.Layouts[0].Profile, words) is not (0, > 1);
    }

    private Heading? Implying(Table table, bool sheetsAreDeals)
    {
        if (First(table, new Implied(MayUseKeys: true)) is { } keyed)
            return keyed;
        var byIds = new Implied { MayUseIds = true };
        if (table.HasKeys)
            return First(table, byIds);
        if (table.Sample.Select(LabelledContract).FirstOrDefault(name => name is not null) is { } label
            && First(table, new Implied(label, Note: "the contracts are taken from the labels above their rows")) is { } labelled
            && table.Sample.Take(labelled.Position + labelled.Rows.Count + 1).Any(row => LabelledContract(row) is not null))
        {
            return labelled;
        }

        if (First(table, byIds) is { } identified)
            return identified;

        // A model that was asked about one document answers with a sentence or two, and a table of its parties.
        const int maxReply = 400;
        if (table.Sample.Count(row => row.Part == RowPart.Header) == 1
            && table.Sample.Where(row => row.Part == RowPart.Prose).Sum(row => row[0].Length) is > 0 and <= maxReply
            && First(table,
                new Implied(fileName, Note: "the contract is taken from the file's name")) is { Layouts: [{ IsWide: false }] } reply
            && !reply.Layouts[0].Unused.Any(column => column < reply.Layouts[0].Used.Min() && reply.Names[column].Shown != "#"))
        {
            return reply;
        }

        var name = table.Sheet?.Name.Trim();
        if (name is not null && words.RoleOf(name) is { } role)
            return First(table, new Implied(Role: role, Note: "the role is taken from the sheet's name"));
        if (name is null || NoDeal().IsMatch(name) || !(sheetsAreDeals || name.Any(char.IsDigit)))
            return null;

        // An unknown column before the parties, or several rows of a wide table, are signs of contracts under some other header.
        var heading = First(table, new Implied(name, Note: "the contract is taken from the sheet's name"));
        return heading is { Layouts: [var layout] }
            && !layout.Unused.Any(
                column => column < layout.Used.Min() && layout.ValuesOf(column).Exists(value => !FirmCells.IsTally(value)))
            && !(layout.IsWide && layout.Parties.TrueForAll(party => layout.ValuesOf(party.Firm).Count > 1)) ? heading : null;
    }

    /// <summary>
    /// Without a header, columns go by their letters; the first three, if one holds roles, are contract, institution and role.
    /// </summary>
    private Heading? Headless(Table table)
    {
        if (table.HasKeys || table.Sample.Count == 0)
            return null;
        if (settings.Columns.Count + settings.RoleColumns.Length > 0)
        {
            return builder.Build(table, [], table.Sample, Requested(table), table.FilledRows) is { IsComplete: true } lettered
                ? lettered : null;
        }

        var roles = Enumerable.Range(0, 3).Where(column => HeaderWords.IsListedRole(table.Sample[0][column])
            && table.Sample.Count(row => words.RoleOf(row[column]) is not null) * 5 >= table.Sample.Count * 4).ToList();
        if (table.Shape is not ( >= 3, >= 0.9) || roles is not [var role] || table.Sample.Count < 2)
            return null;

        var (blank, rest) = (builder.Build(table, [], table.Sample, new(), []), Enumerable.Range(0, 3).Except([role]).ToArray());
        var isSwapped = blank.Layouts[0].HoldsFirms(rest[0]) && !blank.Layouts[0].HoldsFirms(rest[1])
            && !blank.Layouts[0].ValuesOf(rest[0]).TrueForAll(value => value.Any(char.IsDigit));
        var layout = new Layout(blank.Names, 0, blank.Names.Length, table.Sample, words) { Contract = rest[isSwapped ? 1 : 0] };
        layout.Parties.Add(new PartyColumn(rest[isSwapped ? 0 : 1], role));
        layout.Date = layout.Unused.Where(layout.HoldsDates).ToList() is [var date] ? date : -1;
        layout.Assumptions.Add($"there is no header, so it is read with {string.Join(", ", layout.Describe())}");
        return blank with { Layouts = [layout] };
    }
}
