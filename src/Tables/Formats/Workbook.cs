using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables.Formats;

/// <summary>The formats that say for themselves that they are tables: workbooks of any age, and Parquet.</summary>
internal static class Workbook
{
    /// <summary>All of its sheets; null for a file of another kind.</summary>
    /// <exception cref="InputException">It is damaged, or of a format that is not read.</exception>
    public static List<Table>? Sheets(Content content, string name, SizeLimit limit, HeaderWords words, CancellationToken cancellation)
    {
        if (OtherFormats.Refusal(content.Head) is { } refusal)
            throw new InputException(refusal);
        if (content.Head.AsSpan().StartsWith("PAR1"u8)
            && (content.Head is [_, _, _, _, < 0x20, ..] || name.EndsWith(".parquet", StringComparison.OrdinalIgnoreCase)))
        {
            return [ParquetTable.Read(content, limit, words, new Guard("it is a damaged Parquet file", cancellation))];
        }

        var format = Archive.HasMarks(content) ? FormatOfPackage(content, limit, cancellation)
            : content.Head is [0xD0, 0xCF, 0x11, 0xE0, ..] ? "xls"
            : XmlWorkbook.HasMarks(TextTables.HeadOf(content)) ? "xml"
            : null;
        if (format is null)
            return null;

        var guard = new Guard(
            format == "xlsb" ? "it is a binary workbook (.xlsb) that cannot be read; save it as .xlsx"
            : OtherFormats.RefusalByName(name) ?? "it is a damaged workbook, or an Office file of another kind",
            cancellation);
        var sheets = guard.Run(() => format switch
        {
            "xlsx" => new XlsxWorkbook(content).Sheets,
            "xml" => XmlWorkbook.Sheets(content),
            _ => BinaryWorkbook.Sheets(content),
        });
        return [.. sheets.Select((sheet, index) =>
            new Table(format, guard.Each(sheet.Rows)) { Sheet = new(sheet.Name, sheets.Count > 1 ? index + 1 : null, sheet.IsHidden) })];
    }

    /// <summary>The chosen sheet, or else those that are not hidden. The others are counted.</summary>
    public static List<Table> Choose(List<Table> sheets, string? chosen, Ledger ledger)
    {
        var wanted = sheets.FindAll(table => table.Sheet is not { } sheet
            || (chosen is null ? !sheet.IsHidden : sheet.Name.Trim().Equals(chosen.Trim(), StringComparison.OrdinalIgnoreCase)));
        if (wanted.Count == 0)
        {
            throw new InputException(sheets.Count == 0 ? "the workbook has no sheets"
                : $"--sheet must name one of its sheets: {string.Join(", ", sheets.Select(table => CellText.Quote(table.Sheet!.Name)))}");
        }

        foreach (var other in sheets.Where(table => !wanted.Exists(taken => ReferenceEquals(taken, table))))
            ledger.PassOver(other, chosen is null ? "being hidden; --sheet would read it" : "as --sheet names another");
        return wanted;
    }

    /// <summary>Null for a zip that is no workbook.</summary>
    private static string? FormatOfPackage(Content content, SizeLimit limit, CancellationToken cancellation)
    {
        using var zip = Archive.Open(content, limit, cancellation);
        var parts = zip.Entries.Select(entry => entry.FullName.Replace('\\', '/').ToLowerInvariant()).ToList();
        var format = OtherFormats.Refusal(zip) is { } refusal ? throw new InputException(refusal)
            : parts.Contains("xl/workbook.bin") ? "xlsb"
            : parts.Contains("xl/workbook.xml") || parts.Contains("[content_types].xml") ? "xlsx"
            : null;
        return format is null ? null : new Guard("it is a damaged workbook, or an Office file of another kind", cancellation).Run(() =>
        {
            ZipEntries.CheckAll(zip, cancellation);
            return format;
        });
    }
}
